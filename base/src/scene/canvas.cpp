#include <easel/canvas.h>

#include "core/log.h"
#include "scene/frame_requests.h"
#include "scene/internals.h"

namespace easel {
namespace {

int checkedCount(std::size_t count, const char* call) {
    if (count <= INT32_MAX) return static_cast<int>(count);
    fail("canvas.{} was given the count {}; give one from 0 to {}", call, static_cast<std::ptrdiff_t>(count),
         INT32_MAX);
}

void addObject(FrameRequests& requests, PassRequest& pass, const MultiShapeObject& object, const glm::mat4& root) {
    const MultiShapeObject* kept = requests.keep(object);
    if (!object.visible) return;
    const auto placed = requests.hierarchy.place(object, root);
    const auto& nodes = Internals::nodes(object);
    for (std::size_t i = 0; i < placed.size(); ++i) {
        const Shape& shape = *nodes[i].shape;
        if (!placed[i].visible || !shape.mesh) continue;
        DrawRequest& draw = Internals::state(shape.mesh)->canDeform
                                ? requests.add(pass, requests.hierarchy.meshOf(i), shape.material)
                                : requests.add(pass, shape.mesh, placed[i].world, shape.material);
        draw.object = kept;
        draw.shape = static_cast<std::uint32_t>(i);
    }
}

}  // namespace

void Canvas::draw(const Scene& scene) {
    for (const MultiShapeObject& object : scene) addObject(requests_, pass_, object, object.transform);
}

void Canvas::draw(const MultiShapeObject& object, const glm::mat4& matrix) {
    addObject(requests_, pass_, object, matrix * object.transform);
}

void Canvas::draw(const Mesh& mesh, const glm::mat4& matrix, const Material& material) {
    if (mesh)
        requests_.add(pass_, mesh, matrix, material);
    else
        warnOnce("the canvas was given an empty Mesh, so it drew nothing; give it a value first, such as Mesh::cube()");
}

void Canvas::drawInstanced(const Mesh& mesh, std::size_t count, const Material& material, const glm::mat4& matrix) {
    if (checkedCount(count, "drawInstanced") == 0) return;
    draw(mesh, matrix, material);
    if (mesh) pass_.draws.back().copies = static_cast<std::uint32_t>(count);
}

void Canvas::fullScreen(const Material& material) {
    requests_.add(pass_, screenCover(), glm::mat4{1}, material).kind = DrawKind::FullScreen;
}

void Canvas::fullScreen(const Texture& texture) {
    if (!texture) warnOnce("canvas.fullScreen was given an empty Texture, so it shows white; give it a value first");
    fullScreen(Material{.diffuse = glm::vec3{1}, .texture = texture, .layer = Layer::Unlit});
}

Canvas& Canvas::pass(const RenderTarget& target, const PassSettings& settings) {
    PassRequest& added = requests_.addStep(PassRequest::Draw);
    added.target = Internals::state(target);
    added.camera = settings.camera.value_or(added.camera);
    added.hasOwnCamera = settings.camera.has_value();
    added.background = settings.background.value_or(requests_.screen.background);
    added.clear = settings.clear;
    added.showsSky = requests_.sky.isBackground && settings.clear && !settings.background;
    added.pipeline = settings.pipeline;
    return *added.canvas;
}

void Canvas::compute(const Material& material, std::size_t countX, std::size_t countY, std::size_t countZ) {
    if (!material.pipeline || Internals::state(material.pipeline)->settings.compute.empty()) {
        fail(
            "canvas.compute was given a material with no compute shader; set its pipeline to createPipeline({{.compute "
            "= \"my.comp\"}})");
    }
    PassRequest& added = requests_.addStep(PassRequest::Compute);
    added.invocations = {checkedCount(countX, "compute"), checkedCount(countY, "compute"),
                         checkedCount(countZ, "compute")};
    added.draws.push_back({glm::mat4{1}, 0, requests_.indexOf(material)});
}

// Every line is the same mesh under another matrix, so lines of one colour become one instanced draw.
void Canvas::line(const glm::vec3& from, const glm::vec3& to, const glm::vec3& color) {
    glm::mat4 matrix = glm::translate(from);
    matrix[0] = glm::vec4(to - from, 0);
    requests_.add(pass_, unitLine(), matrix, Material::unlit(color));
}

void Canvas::axes(const glm::mat4& matrix, float length) {
    const glm::mat3 colors{1};
    for (int axis = 0; axis < 3; ++axis) line(matrix[3], matrix[3] + length * matrix[axis], colors[axis]);
}

void Canvas::box(const Bounds& bounds, const glm::vec3& color, const glm::mat4& matrix) {
    if (bounds.empty()) return;
    const auto corner = [&](int bits) {
        const glm::bvec3 isHigh(bits & 1, bits & 2, bits & 4);
        return glm::vec3(matrix * glm::vec4(glm::mix(bounds.min, bounds.max, isHigh), 1));
    };
    for (int bits = 0; bits < 8; ++bits) {
        for (const int axis : {1, 2, 4}) {
            if ((bits & axis) == 0) line(corner(bits), corner(bits | axis), color);
        }
    }
}

}  // namespace easel
