#include "ui/guides.h"

#include "core/log.h"
#include "core/numbers.h"

#include <set>

namespace easel::ui {
namespace {

constexpr ImU32 skeletonColor = IM_COL32(0, 255, 200, 255);

// Calls `line` with the ends of each of a box's twelve edges.
template <class Line>
void forEachEdge(const Bounds& box, const Line& line) {
    const auto corner = [&](int bits) { return glm::mix(box.min, box.max, glm::bvec3(bits & 1, bits & 2, bits & 4)); };
    for (int bits = 0; bits < 8; ++bits) {
        for (const int axis : {1, 2, 4}) {
            if ((bits & axis) == 0) line(corner(bits), corner(bits | axis));
        }
    }
}

Mesh makeBox() {
    MeshData data{.topology = Topology::Lines};
    forEachEdge({{0, 0, 0}, {1, 1, 1}}, [&](glm::vec3 from, glm::vec3 to) {
        data.positions.insert(data.positions.end(), {from, to});
    });
    return Mesh(data);
}

Mesh makeGrid() {
    MeshData data{.topology = Topology::Lines};
    for (int i = -10; i <= 10; ++i) {
        data.positions.insert(data.positions.end(), {{i, 0, -10}, {i, 0, 10}, {-10, 0, i}, {10, 0, i}});
        data.colors.resize(data.positions.size(), glm::vec3{i % 5 == 0 ? 0.35f : 0.14f});
    }
    return Mesh(data);
}

// Lines of the world, on ImGui's lowest layer.
class Pen {
public:
    explicit Pen(const Workspace& workspace)
        : size_(workspace.frame.size),
          toClip_(workspace.scene.camera.projectionMatrix(size_.x / size_.y) * workspace.scene.camera.viewMatrix()) {}

    void line(const glm::vec3& from, const glm::vec3& to, ImU32 color) const {
        glm::vec4 a = toClip_ * glm::vec4(from, 1), b = toClip_ * glm::vec4(to, 1);
        // Cut at the near plane and the four sides, since a point behind the camera has no place on the screen.
        for (const glm::vec4 plane :
             {glm::vec4{0, 0, 1, 0}, {1, 0, 0, 1}, {-1, 0, 0, 1}, {0, 1, 0, 1}, {0, -1, 0, 1}}) {
            const float aside = glm::dot(plane, a), bside = glm::dot(plane, b);
            if (!(aside >= 0) && !(bside >= 0)) return;
            if (aside < 0 || bside < 0) (aside < 0 ? a : b) = glm::mix(a, b, aside / (aside - bside));
        }
        if (isFinite(a / a.w) && isFinite(b / b.w))
            ImGui::GetBackgroundDrawList()->AddLine(onScreen(a), onScreen(b), color, em(0.1f));
    }

    void dot(const glm::vec3& point, ImU32 color, const std::string& label, float radius = em(0.45f)) const {
        const glm::vec4 clip = toClip_ * glm::vec4(point, 1);
        if (!(clip.w > std::max(std::abs(clip.x), std::abs(clip.y)))) return;
        const ImVec2 place = onScreen(clip);
        ImDrawList& list = *ImGui::GetBackgroundDrawList();
        list.AddCircleFilled(place, radius, color);
        list.AddCircle(place, radius, IM_COL32_BLACK, 0, em(0.1f));
        list.AddText({place.x + em(0.7f), place.y - em(0.5f)}, IM_COL32_WHITE, label.c_str());
    }

private:
    ImVec2 onScreen(const glm::vec4& clip) const {
        return {(clip.x / clip.w + 1) / 2 * size_.x, (1 - clip.y / clip.w) / 2 * size_.y};
    }

    glm::vec2 size_;
    glm::mat4 toClip_;
};

void drawLight(const Pen& pen, const Light& light, std::size_t index, const Camera& camera) {
    const glm::vec3 hue = glm::max(light.color, 0.0f) / std::max({light.color.r, light.color.g, light.color.b, 1e-6f});
    const ImU32 color = ImGui::ColorConvertFloat4ToU32({encodeSrgb(hue.r), encodeSrgb(hue.g), encodeSrgb(hue.b), 1});
    const float reach = glm::distance(camera.position, camera.target) / 4;
    const glm::vec3 way = unitOr(light.direction, {0, -1, 0});
    // The sun is nowhere, so its marker stands where the camera looks.
    const glm::vec3 place = light.type == LightType::Directional ? camera.target - way * reach : light.position;
    if (light.type != LightType::Point) pen.line(place, place + way * reach * 0.6f, color);
    const glm::vec3 across = unitOr(glm::cross(way, {0, 1, 0}), {1, 0, 0});
    const auto onRim = [&](int step) {
        const glm::vec3 out =
            glm::mat3(glm::rotate(glm::two_pi<float>() * static_cast<float>(step) / 16, way)) * across;
        return place + reach * (way * std::cos(light.outerAngle) + out * std::sin(light.outerAngle));
    };
    for (int step = 0; step < 16 && light.type == LightType::Spot; ++step) {
        pen.line(onRim(step), onRim(step + 1), color);
        if (step % 4 == 0) pen.line(place, onRim(step), color);
    }
    pen.dot(place, color, fmt::format("lights[{}]", index));
}

// A dot for each joint, and a line to its parent if that is one too.
void drawSkeleton(const Pen& pen, const MultiShapeObject& object, Hierarchy& hierarchy) {
    std::set<const Skin*> skins;
    std::set<std::size_t> joints;
    for (const Shape& shape : object) {
        if (shape.skin && skins.insert(shape.skin.get()).second)
            joints.insert(shape.skin->joints.begin(), shape.skin->joints.end());
    }
    if (joints.empty() || !object.visible || *joints.rbegin() >= object.shapeCount()) return;
    const auto placed = hierarchy.place(object, object.transform);
    for (const std::size_t joint : joints) {
        const std::optional<std::size_t> parent = object.parentOf(joint);
        if (parent && joints.contains(*parent))
            pen.line(placed[*parent].world[3], placed[joint].world[3], skeletonColor);
        pen.dot(placed[joint].world[3], skeletonColor, "", em(0.25f));
    }
}

}  // namespace

void Guides::draw(Workspace& workspace, Canvas& canvas) {
    const Switches& switches = workspace.switches;
    const Camera& camera = workspace.scene.camera;
    const float distance = std::max(glm::distance(camera.position, camera.target), 1e-12f);
    const float cell = std::pow(10.0f, std::floor(std::log10(distance / 2)));  // It follows the zoom in steps of ten.
    const std::size_t drawCount = workspace.requests.screen.draws.size();
    if (switches.normals) drawNormals(workspace, canvas, drawCount, distance / 60);
    if (switches.grid)
        canvas.draw(grid_ ? grid_ : grid_ = makeGrid(), glm::scale(glm::vec3{cell}), Material::unlit(glm::vec3{1}));
    if (switches.axes) canvas.axes(glm::mat4{1}, distance / 4);
    if (!switches.boxes) return;
    if (!box_) box_ = makeBox();
    const Material yellow = Material::unlit({0.9f, 0.8f, 0.1f});
    for (const MultiShapeObject& object : workspace.scene) {
        const auto placed = workspace.hierarchy.place(object, object.transform);
        for (std::size_t i = 0; i < placed.size(); ++i) {
            const PosedMesh posed = workspace.hierarchy.meshOf(i);
            const Bounds own = posed.roughBounds();
            if (placed[i].visible && !own.empty())
                canvas.draw(box_, posed.world * glm::translate(own.min) * glm::scale(own.size()), yellow);
        }
    }
}

// Of what was drawn, so that meshes on the canvas have them too. A large scene shows every so many.
void Guides::drawNormals(Workspace& workspace, Canvas& canvas, std::size_t drawCount, float length) {
    const FrameRequests& requests = workspace.requests;
    std::vector<const DrawRequest*> draws;
    std::size_t total = 0;
    for (std::size_t step = 0; step < requests.stepCount(); ++step) {
        const PassRequest& pass = requests.step(step);
        if (pass.kind != PassRequest::Draw || (pass.target && (pass.hasOwnCamera || drawCount == 0))) continue;
        for (const DrawRequest& draw : pass.draws) {
            if (draw.kind != DrawKind::Shape || !isFinite(draw.world)) continue;
            draws.push_back(&draw);
            total += requests.meshes[draw.mesh].data().normals.size();
        }
    }
    constexpr std::size_t mostLines = 30'000;
    const std::size_t stride = total / mostLines + 1;
    MeshData lines{.topology = Topology::Lines};
    std::size_t next = 0;
    for (const DrawRequest* draw : draws) {
        const PosedMesh posed = requests.posed(draw->mesh, draw->world);
        const MeshData& data = posed.mesh.data();
        const glm::mat3 normalMatrix = normalMatrixOf(draw->world);
        for (; next < data.normals.size(); next += stride) {
            const glm::vec3 foot = draw->world * glm::vec4(posed.position(next), 1);
            const glm::vec3 normal = unitOr(normalMatrix * posed.normal(next), glm::vec3{0});
            if (!isFinite(foot + normal * length)) continue;
            lines.positions.insert(lines.positions.end(), {foot, foot + normal * length});
            lines.colors.resize(lines.positions.size(),
                                srgb(128 + 127 * normal.x, 128 + 127 * normal.y, 128 + 127 * normal.z));
        }
        next -= data.normals.size();
    }
    if (normals_)
        normals_.update(std::move(lines));
    else
        normals_ = Mesh(std::move(lines));
    canvas.draw(normals_, glm::mat4{1}, Material::unlit(glm::vec3{1}));
}

void drawMarkers(Workspace& workspace, bool withSelection) {
    const Pen pen(workspace);
    if (workspace.switches.skeletons) {
        for (const MultiShapeObject& object : workspace.scene) drawSkeleton(pen, object, workspace.hierarchy);
    }
    for (std::size_t i = 0; workspace.switches.lights && i < std::min(workspace.scene.lights.size(), maxLights); ++i)
        drawLight(pen, workspace.scene.lights[i], i, workspace.scene.camera);
    const TurnedBox box =
        withSelection ? boxOf(workspace.selection, workspace.scene, workspace.hierarchy) : TurnedBox{};
    if (box.bounds.empty()) return;
    forEachEdge(box.bounds, [&](glm::vec3 from, glm::vec3 to) {
        pen.line(box.toWorld * glm::vec4(from, 1), box.toWorld * glm::vec4(to, 1), selectionColor);
    });
}

}  // namespace easel::ui
