#include "ui/selection_panel.h"

#include "core/log.h"
#include "core/text.h"
#include "explain/subjects.h"
#include "ui/material_editor.h"

#include <unordered_set>

namespace easel::ui {
namespace {

// The program may hold a reference to its own object, or ask for it by name, so that must live on out of sight.
void removeSelection(Workspace& workspace, MultiShapeObject& object) {
    const std::string path = workspace.selection.code(workspace.scene);
    if (Shape* shape = workspace.selection.findShape(workspace.scene)) {
        const std::vector<bool> below = shapesBelow(object, workspace.selection.shape);
        for (std::size_t i = 0; i < below.size(); ++i) {
            if (!below[i] || !object[i].mesh) continue;
            const std::string key = Selection{object.name, i}.code(workspace.scene) + ".mesh";
            workspace.edits.note(key, key + " = {};");
            object[i].mesh = {};
        }
        Internals::partsBounds(*shape) = {};
        return;
    }
    workspace.edits.note(path, fmt::format("scene.remove({});", ui::quoted(object.name)));
    const LoadReport* report = Internals::report(std::as_const(object));
    if (report && report->openedByUser)
        workspace.scene.remove(workspace.selection.object);
    else
        Internals::shelve(workspace.scene, object);
    workspace.selection = {};
}

void showFittings(Workspace& workspace, MultiShapeObject& object) {
    const Fittings* fittings = Internals::fittings(object).get();
    if (!fittings || fittings->lights.size() + fittings->cameras.size() == 0 || !section("Its lights and cameras"))
        return;
    const std::string path = Selection{object.name}.code(workspace.scene);
    if (!fittings->lights.empty() && button("Use its lights")) {
        workspace.scene.lights = object.lights();
        workspace.edits.note("scene.lights", fmt::format("scene.lights = {}.lights();", path));
    }
    for (std::size_t i = 0; i < fittings->cameras.size(); ++i) {
        if (!button(fmt::format("Look through camera {}", i))) continue;
        workspace.scene.camera = object.cameras()[i];
        workspace.edits.note("scene.camera", fmt::format("scene.camera = {}.cameras()[{}];", path, i));
    }
}

void showMatrices(Workspace& workspace, const MultiShapeObject& object) {
    if (const Shape* shape = workspace.selection.findShape(workspace.scene)) {
        showMatrix("transform", shape->transform);
        showMatrix("placement", shape->placement);
        showMatrix("to the world",
                   workspace.hierarchy.place(object, object.transform)[*workspace.selection.shape].world);
        return;
    }
    showMatrix("transform", object.transform);
    if (Internals::fit(object) != glm::mat4{1}) showMatrix("from fitToSize, which acts first", Internals::fit(object));
}

}  // namespace

void SelectionPanel::show(Workspace& workspace) {
    const Selection selection = workspace.selection;
    MultiShapeObject* object = selection.findObject(workspace.scene);
    if (!object) return text("Click a name, or something in the picture.", dimColor);
    const std::string path = selection.code(workspace.scene);
    code(path, selectionColor);
    if (button("Copy as code")) ImGui::SetClipboardText(path.c_str());
    ImGui::SameLine();
    if (button("Frame (F)")) workspace.frameSelection();
    ImGui::SameLine();
    if (button("Remove")) return removeSelection(workspace, *object);

    if (selection.shape) {
        const auto find = [selection](Scene& scene) { return selection.findShape(scene); };
        showTransform(workspace, Editor<Shape>{workspace.edits, workspace.scene, path, find});
    } else {
        const auto find = [selection](Scene& scene) { return selection.findObject(scene); };
        showTransform(workspace, Editor<MultiShapeObject>{workspace.edits, workspace.scene, path, find});
    }
    workspace.player.show(workspace, *object);
    showFittings(workspace, *object);
    if (section("Facts")) showFacts(workspace, *object);
    if (section("Matrices", false)) showMatrices(workspace, *object);
    if (!section("Material")) return;
    const Selection shape{selection.object, object->shapeCount() == 1 ? 0 : selection.shape};
    if (const Shape* found = shape.findShape(workspace.scene); found && found->mesh)
        editMaterial(workspace, shape);
    else
        text("Each shape with a mesh has its own. Select one.", dimColor);
}

template <class Owner>
void SelectionPanel::showTransform(Workspace& workspace, const Editor<Owner>& editor) {
    editor.field("visible", &Owner::visible);
    editor.field("transform", &Owner::transform, [&](const char*, glm::mat4& matrix) {
        const bool isPosed = editPose(matrix);
        return (section("Change by", false) && editDelta(workspace, matrix)) || isPosed;
    });
}

bool SelectionPanel::editPose(glm::mat4& matrix) {
    if (pose_.matrix() != matrix) pose_ = Pose::of(matrix);  // Otherwise the angles stay as they were typed.
    if (!pose_.describes(matrix))
        text("These three cannot describe its matrix. Editing one replaces it.", warningColor);
    const float reach = std::max(glm::length(measures_.bounds.size()), 1e-6f);
    const bool isMoved = drag("position", &pose_.position.x, 3, std::isfinite(reach) ? reach / 200 : 0);
    const bool isTurned = drag("degrees", &pose_.degrees.x, 3, 0.5f), isScaled = edit("scale", pose_.scale);
    if (isMoved || isTurned || isScaled) matrix = pose_.matrix();
    return isMoved || isTurned || isScaled;
}

bool SelectionPanel::editDelta(Workspace& workspace, glm::mat4& matrix) {
    edit("move by", delta_.position);
    drag("turn by", &delta_.degrees.x, 3, 0.5f);
    edit("scale by", delta_.scale);
    if (!button("Apply, about its middle")) return false;
    const glm::vec3 middle = boxOf(workspace.selection, workspace.scene, workspace.hierarchy).bounds.center();
    const glm::vec3 pivot = matrix * glm::vec4(middle, 1);
    matrix = Pose{pivot + delta_.position, delta_.degrees}.matrix() * glm::translate(-pivot) * matrix *
             Pose{.position = middle, .scale = delta_.scale}.matrix() * glm::translate(-middle);
    return true;
}

void SelectionPanel::measure(Workspace& workspace, const MultiShapeObject& object) {
    const auto placed = workspace.hierarchy.place(object, object.transform);
    const std::vector<bool> below = shapesBelow(object, workspace.selection.shape);
    std::unordered_set<const MeshData*> counted;
    measures_ = {};
    for (std::size_t i = 0; i < placed.size(); ++i) {
        if (!below[i]) continue;
        const MeshData& data = object[i].mesh.data();
        ++measures_.shapes;
        if (counted.insert(&data).second) measures_.vertices += data.positions.size();
        measures_.primitives[static_cast<int>(data.topology)] += cornerCount(data) / cornersPerPrimitive(data.topology);
        measures_.bounds.include(workspace.hierarchy.meshOf(i).worldBounds());
    }
}

void SelectionPanel::showFacts(Workspace& workspace, const MultiShapeObject& object) {
    // Tight bounds visit every vertex, so a large model is measured less often.
    if (std::exchange(measured_, workspace.selection) != workspace.selection ||
        sinceMeasuring_.milliseconds() > 50 * measuringMs_) {
        sinceMeasuring_.lap();
        measure(workspace, object);
        measuringMs_ = sinceMeasuring_.lap();
    }
    if (measures_.shapes > 1) fact("shapes", std::to_string(measures_.shapes));
    fact("vertices", std::to_string(measures_.vertices));
    constexpr const char* kinds[] = {"triangles", "lines", "points"};
    for (int kind = 0; kind < 3; ++kind) {
        if (kind == 0 || measures_.primitives[kind] > 0) fact(kinds[kind], std::to_string(measures_.primitives[kind]));
    }
    if (!measures_.bounds.empty()) {
        fact("from", toText(measures_.bounds.min));
        fact("to", toText(measures_.bounds.max));
        fact("size", toText(measures_.bounds.size()));
    }
    const LoadReport* report = Internals::report(object);
    if (!report) return;
    fact("file", asUtf8(displayPath(report->file)));
    fact("load time", fmt::format("{:.1f} ms", report->milliseconds));
    for (const std::string& warning : report->warnings) text(asUtf8(warning), warningColor);
}

}  // namespace easel::ui
