#include "app/graphics.h"
#include "commands.h"
#include "core/log.h"
#include "import/model_batch.h"
#include "ui/layout.h"

#include <easel/app.h>

#include <algorithm>
#include <cmath>
#include <utility>

namespace easel::tools {
namespace {

// From above and to the right, so that a flat model shows whichever way it faces.
const glm::vec3 towardsEye{0.45f, 0.4f, 1};

// In rows on a wall that faces the eye, so that none hides another.
void arrange(Scene& scene, float aspect) {
    const auto count = static_cast<float>(scene.size());
    const int rows = static_cast<int>(std::clamp(std::round(std::sqrt(count / aspect)), 1.0f, count));
    const int columns = static_cast<int>(std::ceil(count / static_cast<float>(rows)));
    const glm::vec3 right = glm::normalize(glm::cross({0, 1, 0}, towardsEye));
    const glm::vec3 down = glm::normalize(glm::cross(right, towardsEye));
    constexpr float spacing = 1.5f;
    int index = 0;
    for (MultiShapeObject& object : scene) {
        const glm::vec2 cell(index % columns, index / columns);
        object.fitToSize(1).transform = glm::translate(spacing * (cell.x * right + cell.y * down));
        ++index;
    }
}

using ClipName = std::optional<std::string>;

// Around the whole of its clip, so that the camera is the same at any --time.
Bounds reachOf(MultiShapeObject& object, const ClipName& name) {
    const std::optional<std::size_t> clip = name ? findClip(object, *name) : std::nullopt;
    if (!clip) return object.bounds();
    Bounds bounds;
    for (int step = 0; step <= 12; ++step) {
        object.pose(*clip, object.clips()[*clip].duration() * static_cast<float>(step) / 12, Playback::Clamp);
        bounds.include(object.bounds());
    }
    object.restPose();
    return bounds;
}

// The box is measured along the camera's own axes, where it is tightest. `covered` is the part on the left that the
// inspector takes, in heights of the picture.
void fitCamera(Scene& scene, float aspect, float covered, const ClipName& clip) {
    const glm::mat4 toEye = glm::lookAt(glm::vec3{0}, -towardsEye, {0, 1, 0});
    Bounds seen;
    for (MultiShapeObject& object : scene) {
        const glm::mat4 own = std::exchange(object.transform, toEye * object.transform);
        seen.include(reachOf(object, clip));
        object.transform = own;
    }
    Camera aligned{.fovDegrees = scene.camera.fovDegrees};
    aligned.frame(seen, aspect);
    const float aside =
        covered * (aligned.position.z - aligned.target.z) * std::tan(glm::radians(aligned.fovDegrees) / 2);
    aligned.position.x = aligned.target.x -= aside;
    scene.camera.position = glm::transpose(glm::mat3(toEye)) * aligned.position;
    scene.camera.target = glm::transpose(glm::mat3(toEye)) * aligned.target;
}

class Viewer : public VulkanGraphicsApp {
public:
    Viewer() : VulkanGraphicsApp({.title = "easel view", .argumentName = "PATH", .inspectorOpen = true}) {
        furtherFlags() = {animationFlag(clip_)};
    }

private:
    static const Options& flags() { return Graphics::running("view").flags; }

    void setupScene(Scene& scene) override {
        scene.camera.autoClip = true;
        if (arguments().empty() && !flags().headless && flags().showUi) return;  // It starts at the file browser.
        ModelBatch batch = loadModels(pathsFrom(arguments(), "view"));
        batch.print();
        if (batch.objects.empty()) fail("there is nothing to show, for the reason above");
        if (clip_) requireClip(batch.objects, *clip_);
        batch.markAsOpenedByUser();
        scene.add(std::move(batch.objects));
    }

    void updateTransforms(Scene& scene, const Frame& frame) override {
        if (scene.size() > std::exchange(shown_, scene.size())) showAll(scene, frame);
        for (MultiShapeObject& object : scene) {
            if (const auto clip = clip_ ? findClip(object, *clip_) : std::nullopt) object.pose(*clip, frame.time);
        }
    }

    void showAll(Scene& scene, const Frame& frame) const {
        const glm::vec2 size = frame.size;
        const Window* window = flags().showUi ? Graphics::running("view").window.get() : nullptr;
        const float panel = window ? ui::panelWidthFor(frame.size, window->events().scale) : 0;
        if (scene.size() == 1) return fitCamera(scene, ui::clearAspect(size, panel), 0, clip_);
        scene.camera.fovDegrees = flags().fovDegrees.value_or(18);  // From afar, all are seen from much the same side.
        arrange(scene, (size.x - panel) / size.y);
        fitCamera(scene, (size.x - panel) / size.y, panel / size.y, clip_);
    }

    std::size_t shown_ = 0;
    ClipName clip_;
};

}  // namespace

int view(int argc, char** argv) { return Viewer{}.run(argc, argv); }

}  // namespace easel::tools
