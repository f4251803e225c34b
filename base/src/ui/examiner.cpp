#include "ui/examiner.h"

#include "core/log.h"
#include "explain/subjects.h"

namespace easel::ui {
namespace {

void showSurface(const ProbeResult& result, const SurfacePoint& surface) {
    fact("triangle", fmt::format("{}, from its {}", surface.primitive, surface.isFront ? "front" : "back"));
    // The position comes from the depth, whose last digits are noise.
    const float step = std::pow(10.0f, std::floor(std::log10(std::max(std::abs(result.distance), 1e-20f))) - 3);
    fact("position", toText(glm::round(surface.position / step) * step));
    fact("normal", toText(glm::round(surface.normal * 1000.0f) / 1000.0f));
    fact("texCoord", fmt::format("({:.4g}, {:.4g})", surface.texCoord.x, surface.texCoord.y));
    fact("depth", fmt::format("{:.6f}, or {:.4g} from the camera", surface.depth, result.distance));
}

void showColor(const glm::ivec3& bytes) {
    const Labelled row("final colour");
    const glm::vec3 seen = glm::vec3(bytes) / 255.0f;
    ImGui::ColorButton("##patch", {seen.r, seen.g, seen.b, 1}, ImGuiColorEditFlags_NoTooltip, {em(2.2f), em(2.2f)});
    ImGui::SameLine();
    const glm::vec3 linear = srgb(glm::vec3(bytes).r, glm::vec3(bytes).g, glm::vec3(bytes).b);
    text(fmt::format("sRGB {}\nlinear ({:.2f}, {:.2f}, {:.2f})", toText(bytes), linear.r, linear.g, linear.b));
}

}  // namespace

void Examiner::showProbe(Workspace& workspace) {
    if (!workspace.gui.hasMouse()) pointer_ = workspace.frame.input.mousePosition;
    wantsProbe_ = pointer_ && probePace_.isDue();
    if (!probed_) return text("Point at the picture.", dimColor);
    const ProbeResult& result = *probed_;
    const ImVec2 middle{static_cast<float>(result.pixel.x) + 0.5f, static_cast<float>(result.pixel.y) + 0.5f};
    ImGui::GetBackgroundDrawList()->AddCircle(middle, em(0.5f), selectionColor, 0, em(0.1f));
    fact("pixel", fmt::format("({}, {})", result.pixel.x, result.pixel.y));
    fact("object", !result.object.empty() ? result.object
                   : result.drawn.empty() ? "none: the background"
                                          : result.drawn);
    if (!result.object.empty()) fact("shape", result.shape);
    if (result.surface) showSurface(result, *result.surface);
    showColor(result.color);
    text("Positions and normals are in world space. The normal and texCoord are the mesh's own.", dimColor);
}

void Examiner::showFindings(Workspace& workspace) {
    wantsFindings_ = findingsPace_.isDue();
    heading("Why can't I see it?");
    if (!findings_) return;
    if (findings_->empty()) text("Every object can be seen, and the camera and the colours look sound.");
    for (const Finding& finding : *findings_) {
        ImGui::PushID(static_cast<int>(&finding - findings_->data()));
        text(finding.text, warningColor);
        if (workspace.scene.contains(finding.object) && button("Select and frame")) {
            workspace.selection = {finding.object};
            workspace.frameSelection();
        }
        ImGui::Separator();
        ImGui::PopID();
    }
}

void Examiner::pick(Workspace& workspace, glm::vec2 pixel) {
    const ProbeResult result = probe(workspace.requests, workspace.renderer, pixel);
    const Selection shape{result.object, result.shapeIndex};
    const MultiShapeObject* object = shape.findObject(workspace.scene);
    const bool takesWhole = object && (object->shapeCount() == 1 || shape == workspace.selection);
    workspace.selection = !object ? Selection{} : takesWhole ? Selection{result.object} : shape;
}

void Examiner::examine(Workspace& workspace) {
    if (pick_) pick(workspace, *std::exchange(pick_, std::nullopt));
    if (std::exchange(wantsProbe_, false)) {
        probePace_.since.lap();
        probed_ = probe(workspace.requests, workspace.renderer, *pointer_);
        probePace_.restMs = std::max(40.0, 2 * probePace_.since.lap());
    }
    if (std::exchange(wantsFindings_, false)) {
        findingsPace_.since.lap();
        findings_ = explain(workspace.scene, workspace.requests, workspace.renderer, 50);
        findingsPace_.restMs = std::max(500.0, 5 * findingsPace_.since.lap());
    }
}

}  // namespace easel::ui
