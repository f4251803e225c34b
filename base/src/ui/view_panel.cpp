#include "ui/view_panel.h"

#include "core/log.h"
#include "scene/layer_names.h"

namespace easel::ui {
namespace {

void showSwitches(Switches& switches) {
    int layer = static_cast<int>(switches.layer) - 1;
    if (choice("layer", layer, layerNames())) switches.layer = static_cast<Layer>(layer + 1);
    const std::pair<const char*, bool*> all[] = {{"wireframe", &switches.wireframe},
                                                 {"grid", &switches.grid},
                                                 {"axes", &switches.axes},
                                                 {"normals", &switches.normals},
                                                 {"bounding boxes", &switches.boxes},
                                                 {"light markers", &switches.lights},
                                                 {"skeletons", &switches.skeletons}};
    for (std::size_t i = 0; i < std::size(all); ++i) {
        if (i % 2 == 1) ImGui::SameLine(ImGui::GetWindowWidth() / 2);
        ImGui::Checkbox(all[i].first, all[i].second);
        mark(all[i].first);
    }
}

void showCamera(Workspace& workspace) {
    const Camera& camera = workspace.scene.camera;
    const Editor<Camera> editor{workspace.edits, workspace.scene, "scene.camera",
                                [](Scene& scene) { return &scene.camera; }};
    if (camera.view) {
        showMatrix("your own view matrix", *camera.view);
    } else {
        editor.field("position", &Camera::position);
        editor.field("target", &Camera::target);
        editor.field("up", &Camera::up);
    }
    if (camera.projection) {
        showMatrix("your own projection", *camera.projection);
    } else {
        editor.field("fovDegrees", &Camera::fovDegrees);
        editor.field("autoClip", &Camera::autoClip);
        ImGui::BeginDisabled(camera.autoClip);
        editor.field("nearPlane", &Camera::nearPlane);
        editor.field("farPlane", &Camera::farPlane);
        ImGui::EndDisabled();
    }
    editor.options("controls", &Camera::controls, {"Orbit", "Fly", "None"});
    if (!button("Keep this view as code")) return;
    workspace.edits.note("scene.camera.position", "scene.camera.position = " + toCode(camera.position) + ";");
    workspace.edits.note("scene.camera.target", "scene.camera.target = " + toCode(camera.target) + ";");
}

void showLight(Workspace& workspace, std::size_t index) {
    const LightType type = workspace.scene.lights[index].type;
    constexpr const char* kinds[] = {"point", "directional", "spot"};
    heading(fmt::format("lights[{}], {}", index, kinds[static_cast<int>(type)]));
    const Editor<Light> editor{
        workspace.edits, workspace.scene, fmt::format("scene.lights[{}]", index),
        [index](Scene& scene) { return index < scene.lights.size() ? &scene.lights[index] : nullptr; }};
    ImGui::PushID(static_cast<int>(index));
    editor.field("color", &Light::color, editColor);
    if (type != LightType::Directional) editor.field("position", &Light::position);
    if (type != LightType::Point) editor.field("direction", &Light::direction);
    if (type != LightType::Directional) editor.field("attenuation", &Light::attenuation);
    if (type == LightType::Spot) editor.field("innerAngle", &Light::innerAngle);
    if (type == LightType::Spot) editor.field("outerAngle", &Light::outerAngle);
    if (type != LightType::Point) editor.field("castsShadows", &Light::castsShadows);
    ImGui::PopID();
}

void showSky(Workspace& workspace) {
    const Editor<Sky> sky{workspace.edits, workspace.scene, "scene.sky", [](Scene& scene) { return &scene.sky; }};
    sky.field("brightness", &Sky::brightness);
    sky.field("rotation", &Sky::rotation);
    sky.field("isBackground", &Sky::isBackground);
    const Editor<Scene> editor{workspace.edits, workspace.scene, "scene", [](Scene& scene) { return &scene; }};
    editor.field("exposure", &Scene::exposure);
    editor.field("toneMapping", &Scene::toneMapping);
}

void showLights(Workspace& workspace) {
    const Editor<Scene> editor{workspace.edits, workspace.scene, "scene", [](Scene& scene) { return &scene; }};
    editor.field("background", &Scene::background, editColor);
    editor.field("ambient", &Scene::ambient, editColor);
    if (workspace.scene.lights.empty()) text("There are no lights, so one shines from the camera.", dimColor);
    for (std::size_t i = 0; i < std::min(workspace.scene.lights.size(), maxLights); ++i) showLight(workspace, i);
}

}  // namespace

void showViewPanel(Workspace& workspace) {
    showSwitches(workspace.switches);
    if (section("Camera")) showCamera(workspace);
    if (section("Lights")) showLights(workspace);
    if (section("Sky")) showSky(workspace);
}

void showKeys() {
    constexpr std::pair<const char*, const char*> held[] = {{"1", "the material, without textures"},
                                                            {"2", "normals"},
                                                            {"3", "texture coordinates"},
                                                            {"4", "the texture alone"},
                                                            {"5", "textures and light"},
                                                            {"6", "each shape's own look"},
                                                            {"7", "depth"},
                                                            {"8", "a colour per shape"},
                                                            {"9", "front blue, back red"},
                                                            {"Z", "wireframe"}};
    constexpr std::pair<const char*, const char*> others[] = {{"drag", "orbit, or look around"},
                                                              {"right drag", "pan"},
                                                              {"wheel", "zoom"},
                                                              {"W A S D", "move; Shift is faster"},
                                                              {"Q, E", "sink, rise"},
                                                              {"click", "select; again for the whole object"},
                                                              {"F", "frame the selection"},
                                                              {"Tab", "this inspector"},
                                                              {"F11", "full screen"},
                                                              {"F12", "screenshot"},
                                                              {"Esc", "quit"}};
    heading("Hold to see");
    for (const auto& key : held) fact(key.first, key.second);
    heading("Move and look");
    for (const auto& key : others) fact(key.first, key.second);
    heading("In the inspector");
    text("Drag a number to change it, or Ctrl-click to type it. Drop files on the window to open them.");
}

}  // namespace easel::ui
