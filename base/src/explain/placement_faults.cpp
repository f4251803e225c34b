#include "explain/placement_faults.h"

#include "core/log.h"
#include "core/numbers.h"

#include <algorithm>

namespace easel {
namespace {

enum Plane { Near, Far, Left, Right, Down, Up };

std::string whyNoShapeIsVisible(const MultiShapeObject& object) {
    Hierarchy hierarchy;
    const auto placed = hierarchy.place(object, object.transform);
    std::optional<std::size_t> hidden;
    for (std::size_t i = 0; i < placed.size(); ++i) {
        if (object[i].mesh.bounds().empty()) continue;
        if (placed[i].visible) return {};
        if (!hidden) hidden = i;
    }
    if (!hidden) {
        return object.shapeCount() == 0
                   ? "it has no shapes, so there is nothing in its mesh; add one with addShape"
                   : "there is nothing in its mesh (0 vertices are drawn); fill MeshData::positions "
                     "before making the Mesh, or call mesh.update afterwards";
    }
    std::size_t culprit = *hidden;
    while (object[culprit].visible) culprit = *object.parentOf(culprit);
    if (culprit == *hidden)
        return fmt::format("visible is off on its shape \"{}\"; set it to true", object[culprit].name);
    return fmt::format("visible is off on \"{}\", a parent of its shape \"{}\"; set it to true", object[culprit].name,
                       object[*hidden].name);
}

// The first matrix, from the top down, of which `isBad` holds.
template <class Test>
std::string whereItStarts(const DrawRequest& draw, const Test& isBad) {
    std::string place = "the matrix given to the canvas";
    if (!draw.object) return place;
    const MultiShapeObject& object = *draw.object;
    if (isBad(object.transform)) return "its transform";
    bool found = false;
    for (std::optional<std::size_t> at = draw.shape; at; at = object.parentOf(*at)) {
        const Shape& shape = object[*at];
        if (!isBad(shape.placement) && !isBad(shape.transform)) continue;
        place =
            fmt::format("the {} of its shape \"{}\"", isBad(shape.placement) ? "placement" : "transform", shape.name);
        found = true;
    }
    return found || !isBad(object.worldMatrix(object[draw.shape].name)) ? place : "the product of its transforms";
}

bool isFlattened(const glm::mat4& matrix) { return glm::determinant(glm::dmat3(matrix)) == 0; }

std::string zeroScale(const DrawRequest& draw) {
    const glm::mat3 axes(draw.world);
    return fmt::format(
        "{} has a zero scale, so that its axes have the lengths {}; scale by more than 0, and start a matrix "
        "as glm::mat4{{1}}, since glm::mat4{{}} is all zeros",
        whereItStarts(draw, isFlattened), toText({glm::length(axes[0]), glm::length(axes[1]), glm::length(axes[2])}));
}

// Flattening a floor does no harm. It counts once too few directions are left for a triangle, or for a line.
bool leavesNoExtent(const MeshData& mesh, const glm::dmat3& axes) {
    const glm::dvec3 zero{0};
    if (mesh.topology == Topology::Points) return axes == glm::dmat3{0};
    if (mesh.topology == Topology::Lines) return axes[0] == zero && axes[1] == zero && axes[2] == zero;
    return glm::cross(axes[0], axes[1]) == zero && glm::cross(axes[1], axes[2]) == zero &&
           glm::cross(axes[2], axes[0]) == zero;
}

std::string outsideTheView(const Footprint& footprint, const Camera& camera) {
    constexpr const char* sides[] = {"to the left", "to the right", "below", "above"};
    std::string side;
    for (int plane = Left; plane <= Up; ++plane) {
        if ((footprint.outside >> plane & 1) != 0)
            side += fmt::format("{}{}", side.empty() ? "" : " and ", sides[plane - Left]);
    }
    const glm::mat4 toWorld = glm::inverse(camera.viewMatrix());
    return fmt::format(
        "it is outside the view, {}: it is at {}, and the camera at {} looks along {}; move it, or aim the "
        "camera's target at it",
        side, toText(footprint.world.center()), toText(toWorld[3]), toText(-toWorld[2]));
}

}  // namespace

Footprint footprintOf(const FrameRequests& requests, const DrawPlace& draw, glm::vec2 size) {
    const PosedMesh posed = requests.posed(draw.request().mesh, draw.request().world);
    const MeshData& data = posed.mesh.data();
    const glm::mat4 view = draw.pass->camera.viewMatrix(),
                    projection = draw.pass->camera.projectionMatrix(size.x / size.y);
    Footprint result{.outside = 0b111111};
    for (std::size_t i = 0, count = cornerCount(data); i < count; ++i) {
        const glm::vec4 world = posed.world * glm::vec4(posed.position(vertexAt(data, i)), 1);
        const glm::vec4 eye = view * world, clip = projection * eye;
        result.world.include(glm::vec3(world));
        result.eye.include(glm::vec3(eye));
        const glm::vec3 point = glm::vec3(clip) / clip.w;
        if (clip.w > 0) result.pixels.include({(glm::vec2(point.x, -point.y) + 1.0f) / 2.0f * size, point.z});
        const bool isOutside[] = {(clip.z < 0),      (clip.z > clip.w),  (clip.x < -clip.w),
                                  (clip.x > clip.w), (clip.y < -clip.w), (clip.y > clip.w)};
        for (int plane = Near; plane <= Up; ++plane) result.outside &= isOutside[plane] ? ~0U : ~(1U << plane);
    }
    return result;
}

std::string whyUndrawn(const FrameRequests& requests, const Subject& subject) {
    const auto hasVertices = [&](const DrawPlace& draw) {
        return !requests.meshes[draw.request().mesh].bounds().empty();
    };
    if (std::any_of(subject.draws.begin(), subject.draws.end(), hasVertices)) return {};
    if (subject.object && !subject.object->visible) return "visible is off on it; set it to true";
    if (std::string why = subject.object ? whyNoShapeIsVisible(*subject.object) : ""; !why.empty()) return why;
    if (!subject.draws.empty()) return "there is nothing in its mesh; fill MeshData::positions before making the Mesh";
    if (subject.isOnlyInDepthPasses)
        return "the draw hook never draws it, except into a RenderTarget with no colour; draw it on the canvas too";
    return "the draw hook never draws it; call canvas.draw(scene) there, or canvas.draw(scene[name])";
}

Cause matrixFault(const FrameRequests& requests, const DrawRequest& draw) {
    const glm::mat4& world = draw.world;
    if (!isFinite(world)) {
        return {1, fmt::format(
                       "NaN or infinity starts in {}; look for a rotation about the axis (0, 0, 0), a division by 0, "
                       "or glm::normalize of (0, 0, 0)",
                       whereItStarts(draw, [](const glm::mat4& matrix) { return !isFinite(matrix); }))};
    }
    if (leavesNoExtent(requests.meshes[draw.mesh].data(), glm::dmat3(world))) return {2, zeroScale(draw)};
    if (isAffine(world)) return {};
    return {3,
            fmt::format(
                "{} looks transposed: the bottom row is ({:.4g}, {:.4g}, {:.4g}, {:.4g}), not (0, 0, 0, 1). GLM lists "
                "a matrix column by column, so a move goes in m[3]; use glm::transpose",
                whereItStarts(draw, [](const glm::mat4& matrix) { return !isAffine(matrix); }), world[0].w + 0.0f,
                world[1].w + 0.0f, world[2].w + 0.0f, world[3].w + 0.0f)};
}

Cause viewFault(const Footprint& footprint, const Camera& camera) {
    const float nearest = -footprint.eye.max.z, farthest = -footprint.eye.min.z;
    const auto plane = [&](const char* field, float value) {
        return camera.projection ? std::string("of your projection") : fmt::format("({} is {:.4g})", field, value);
    };
    const bool isTooNear = (footprint.outside >> Near & 1) != 0;
    if (isTooNear && farthest <= 0) {
        const glm::mat4 toWorld = glm::inverse(camera.viewMatrix());
        return {4,
                fmt::format(
                    "it is behind the camera: it is at {}, and the camera at {} looks along {}; move it, or turn the "
                    "camera around",
                    toText(footprint.world.center()), toText(toWorld[3]), toText(-toWorld[2]))};
    }
    if (isTooNear) {
        return {5, fmt::format(
                       "it is at most {:.4g} from the camera, nearer than the near plane {}; lower that, or move the "
                       "camera back",
                       farthest, plane("nearPlane", camera.nearPlane))};
    }
    if ((footprint.outside >> Far & 1) != 0) {
        return {6, fmt::format("it is {:.4g} from the camera, beyond the far plane {}; raise that, or bring it closer",
                               nearest, plane("farPlane", camera.farPlane))};
    }
    return footprint.outside == 0 ? Cause{} : Cause{7, outsideTheView(footprint, camera)};
}

std::string whyNoPixels(const DrawRequest& draw, const Footprint& footprint) {
    const glm::vec2 size = footprint.pixels.size();
    const bool isAllInRange = footprint.eye.max.z < 0 && footprint.pixels.min.z >= 0 && footprint.pixels.max.z <= 1;
    if (isAllInRange && isFlattened(draw.world)) return zeroScale(draw);
    if (isAllInRange && std::max(size.x, size.y) < 2) {
        return fmt::format(
            "it is smaller than a pixel: its size is {}, at a distance of {:.4g}; enlarge it, say with fitToSize(1)",
            toText(footprint.world.size()), -footprint.eye.center().z);
    }
    if (isAllInRange && std::min(size.x, size.y) < 2) {
        return fmt::format(
            "it is seen edge on, so it is smaller than a pixel one way ({:.3g} x {:.3g} pixels); turn it, or move "
            "the camera",
            size.x, size.y);
    }
    if (isAllInRange) {
        return fmt::format(
            "it spans {:.0f} x {:.0f} pixels, but each of its faces is outside the view, smaller than a pixel or "
            "without area; check its indices, and hold Z to see its edges",
            size.x, size.y);
    }
    return fmt::format(
        "its faces all lie outside the view, around the camera: its size is {}; shrink it, say with "
        "fitToSize(1), or move the camera back and raise farPlane",
        toText(footprint.world.size()));
}

}  // namespace easel
