#include "ui/shader_panel.h"

#include "core/log.h"
#include "core/text.h"
#include "ui/material_editor.h"

#include <algorithm>

namespace easel::ui {
namespace {

std::string nameOf(const PipelineState& state) {
    return utf8((state.settings.compute.empty() ? state.settings.fragment : state.settings.compute).filename());
}

std::string keyOf(const PipelineState& state, const UniformValue& value) { return nameOf(state) + ": " + value.name; }

struct UsedTarget {
    std::shared_ptr<TargetState> state;
    const Camera* camera;  // null if no pass draws into it
};

// A compute shader's target is in no pass, only among its uniforms.
std::vector<UsedTarget> targetsOf(const FrameRequests& requests) {
    std::vector<UsedTarget> targets;
    const auto add = [&](const std::shared_ptr<TargetState>& state, const Camera* camera) {
        if (state &&
            std::none_of(targets.begin(), targets.end(), [&](const UsedTarget& known) { return known.state == state; }))
            targets.push_back({state, camera});
    };
    for (std::size_t i = 0; i < requests.stepCount(); ++i) add(requests.step(i).target, &requests.step(i).camera);
    for (const Material& material : requests.materials) {
        const UniformList* list = Internals::list(material.uniforms);
        for (std::size_t i = 0; list && i < list->values.size(); ++i) {
            for (const Texture& texture : list->values[i].textures) {
                if (texture) add(Internals::state(texture)->pixels->target, nullptr);
            }
        }
    }
    return targets;
}

void showTarget(Workspace& workspace, const UsedTarget& target, std::size_t number) {
    const RenderTargetSettings& settings = target.state->settings;
    const glm::vec2 size = settings.size.x > 0
                               ? glm::vec2(settings.size)
                               : glm::max(glm::round(glm::vec2(workspace.frame.size) * settings.scale), 1.0f);
    text(fmt::format("target {}: {:.0f} x {:.0f}", number, size.x, size.y));
    const float room = (ImGui::GetContentRegionAvail().x - ImGui::GetStyle().ItemSpacing.x) / 2;
    for (std::size_t i = 0; i < settings.colors.size() + (target.camera ? 1 : 0); ++i) {
        const auto pixels = std::make_shared<ImageState>();
        pixels->target = target.state;
        pixels->attachment = i;
        Picture picture{Internals::makeTexture(pixels, {.wrapU = Wrap::Clamp, .wrapV = Wrap::Clamp, .mipmaps = false})};
        const bool isDepth = i == settings.colors.size();
        if (const glm::mat4 projection = isDepth ? target.camera->projectionMatrix(1) : glm::mat4{1};
            projection[2].w != 0)
            picture.depth = {projection[2].z, projection[3].z,
                             glm::distance(target.camera->position, target.camera->target)};
        if (isDepth) picture.kind = Picture::Depth;
        if (i % 2 == 1) ImGui::SameLine();
        ImGui::BeginGroup();
        workspace.gui.image(picture, glm::max(glm::floor(size * room / std::max(size.x, size.y)), 1.0f));
        mark(isDepth ? "depth thumbnail" : "colour thumbnail");
        ImGui::TextDisabled("%s", isDepth ? "depth()" : fmt::format("color({})", i).c_str());
        ImGui::EndGroup();
    }
}

}  // namespace

void ShaderPanel::show(Workspace& workspace) {
    std::vector<Pipeline> shown;
    for (const Material& material : workspace.requests.materials) {
        if (!material.pipeline || std::find(shown.begin(), shown.end(), material.pipeline) != shown.end()) continue;
        shown.push_back(material.pipeline);
        ImGui::PushID(Internals::state(material.pipeline).get());
        showPipeline(workspace, material);
        ImGui::PopID();
    }
    if (shown.empty()) text("The uniforms of your own shaders appear here. This frame uses none.", dimColor);

    heading("Render targets");
    const std::vector<UsedTarget> targets = targetsOf(workspace.requests);
    for (std::size_t i = 0; i < targets.size(); ++i) showTarget(workspace, targets[i], i + 1);
    if (targets.empty()) text("This frame uses none.", dimColor);
}

void ShaderPanel::showPipeline(Workspace& workspace, const Material& material) {
    const std::shared_ptr<PipelineState>& state = Internals::state(material.pipeline);
    const auto isOwn = [&](const Override& entry) { return entry.pipeline.lock() == state; };
    heading(nameOf(*state));
    if (const std::optional<UniformValue> value = editUniforms(workspace, material)) {
        std::erase_if(overrides_,
                      [&](const Override& entry) { return isOwn(entry) && entry.value.name == value->name; });
        overrides_.push_back({state, *value});
        workspace.edits.note(keyOf(*state, *value),
                             fmt::format("material.set({}, {});  // for {}", ui::quoted(value->name), toCode(*value),
                                         ui::quoted(nameOf(*state))));
    }
    if (std::none_of(overrides_.begin(), overrides_.end(), isOwn) || !button("Use the program's values")) return;
    for (const Override& entry : overrides_) {
        if (isOwn(entry)) workspace.edits.forget(keyOf(*state, entry.value));
    }
    std::erase_if(overrides_, isOwn);
}

void ShaderPanel::applyOverrides(FrameRequests& requests) {
    for (const Override& entry : overrides_) {
        const std::shared_ptr<PipelineState> state = entry.pipeline.lock();
        // A saved shader may have lost the uniform.
        if (!state || !state->program || !shader::hasSlot(*state->program, entry.value.name)) continue;
        for (Material& material : requests.materials) {
            if (Internals::state(material.pipeline) == state) Internals::set(material.uniforms, entry.value);
        }
    }
}

}  // namespace easel::ui
