#include "ui/clip_player.h"

#include "core/log.h"
#include "ui/workspace.h"

namespace easel::ui {
namespace {

// A shape with several materials has the weights, and the children that follow it have the meshes.
std::string targetName(const MultiShapeObject& object, std::size_t shape, std::size_t target) {
    const std::size_t holder = object[shape].mesh ? shape : std::min(shape + 1, object.shapeCount() - 1);
    const std::vector<MorphTarget>& targets = object[holder].mesh.data().morphTargets;
    return target < targets.size() && !targets[target].name.empty() ? targets[target].name
                                                                    : fmt::format("morph {}", target);
}

void showMorphs(Workspace& workspace, MultiShapeObject& object, std::size_t shape) {
    const Selection selection{object.name, shape};
    std::vector<float>& weights = object[shape].morphWeights;
    text(object[shape].name, dimColor);
    for (std::size_t i = 0; i < weights.size(); ++i) {
        const std::string key = fmt::format("{}.morphWeights[{}]", selection.code(workspace.scene), i);
        ImGui::PushID(key.c_str());
        if (editShare(targetName(object, shape, i), weights[i])) {
            workspace.edits.note(
                key, key + " = " + toCode(weights[i]) + ";", [selection, i, wanted = weights[i]](Scene& scene) {
                    const Shape* found = selection.findShape(scene);
                    return !found || i >= found->morphWeights.size() || found->morphWeights[i] == wanted;
                });
        }
        workspace.edits.warnIfOverwritten(key);
        ImGui::PopID();
    }
}

}  // namespace

void ClipPlayer::show(Workspace& workspace, MultiShapeObject& object) {
    constexpr std::size_t mostShown = 8;  // The others show once they are selected.
    const std::vector<bool> below = shapesBelow(object, workspace.selection.shape);
    const auto parent = workspace.selection.shape ? object.parentOf(*workspace.selection.shape) : std::nullopt;
    std::vector<std::size_t> morphing;
    bool hasSkin = false;
    for (std::size_t i = 0; i < object.shapeCount(); ++i) {
        hasSkin = hasSkin || object[i].skin;
        if ((below[i] || i == parent) && !object[i].morphWeights.empty() && morphing.size() < mostShown)
            morphing.push_back(i);
    }
    if ((object.clips().empty() && morphing.empty() && !hasSkin) || !section("Animation")) return;
    if (!object.clips().empty()) showClips(workspace, object);
    if (hasSkin) checkbox("skeleton", workspace.switches.skeletons);
    for (const std::size_t shape : morphing) showMorphs(workspace, object, shape);
}

void ClipPlayer::showClips(Workspace& workspace, MultiShapeObject& object) {
    std::vector<std::string> names{"the program's"};
    for (const Clip& clip : object.clips()) names.push_back(clip.name);
    const std::string key = Selection{object.name}.code(workspace.scene) + ".pose";
    int chosen = tracks_.contains(object.name) ? static_cast<int>(tracks_[object.name].clip) + 1 : 0;
    if (choice("clip", chosen, names)) {
        tracks_.erase(object.name);
        workspace.edits.forget(key);
        object.restPose();
        if (chosen > 0) workspace.edits.note(key, fmt::format("{}({}, frame.time);", key, ui::quoted(names[chosen])));
    }
    if (chosen == 0 || chosen >= static_cast<int>(names.size())) return;
    Track& track = tracks_.try_emplace(object.name, Track{static_cast<std::size_t>(chosen) - 1}).first->second;
    if (button(track.isPlaying ? "Pause" : "Play")) track.isPlaying = !track.isPlaying;
    const Labelled row("time");
    if (ImGui::SliderFloat("##value", &track.time, 0, object.clips()[track.clip].duration(), "%.2f s",
                           ImGuiSliderFlags_AlwaysClamp))
        track.isPlaying = false;
}

void ClipPlayer::play(Scene& scene, float deltaTime) {
    std::erase_if(tracks_, [&](const auto& named) {
        return !scene.contains(named.first) || named.second.clip >= scene[named.first].clips().size();
    });
    for (auto& [name, track] : tracks_) {
        MultiShapeObject& object = scene[name];
        const float duration = object.clips()[track.clip].duration();
        if (track.isPlaying && duration > 0) track.time = std::fmod(track.time + deltaTime, duration);
        object.pose(track.clip, track.time, Playback::Clamp);
    }
}

}  // namespace easel::ui
