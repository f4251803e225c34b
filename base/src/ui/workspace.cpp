#include "ui/workspace.h"

#include "core/log.h"
#include "scene/camera_controls.h"
#include "ui/layout.h"

namespace easel::ui {

void Workspace::frameSelection() {
    const TurnedBox box = boxOf(selection, scene, hierarchy);
    const Bounds bounds =
        selection.findObject(scene) ? box.bounds.transformed(box.toWorld) : hierarchy.roughBounds(scene);
    Camera& camera = scene.camera;
    camera.frame(bounds, clearAspect(frame.size, panelWidth));
    // Or a model in millimetres would be framed, and cut away.
    Camera fitted = camera;
    fitClipPlanes(fitted, bounds);
    camera.nearPlane = std::min(camera.nearPlane, fitted.nearPlane);
    camera.farPlane = std::max(camera.farPlane, fitted.farPlane);
}

void Workspace::showTexture(std::string_view label, const Texture& texture) {
    const Labelled row(label);
    if (!texture) return text("none", dimColor);
    const ImageState& pixels = *Internals::state(texture)->pixels;
    const bool isDepth = pixels.target && pixels.attachment == pixels.target->settings.colors.size();
    if (pixels.otherFaces.empty()) {
        gui.image({texture, isDepth ? Picture::Depth : Picture::Color}, glm::vec2{em(4)});
        ImGui::SameLine();
    }
    const Image& image = texture.image();
    const std::string size = pixels.target ? "" : fmt::format("\n{} x {}", image.width(), image.height());
    text(pixels.name + size + (pixels.otherFaces.empty() ? "" : ", a cube map") + (pixels.isStandIn ? "\nmissing" : ""),
         pixels.isStandIn ? warningColor : IM_COL32_WHITE);
}

}  // namespace easel::ui
