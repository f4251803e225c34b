#include "app/frame_loop.h"

#include "core/file_watch.h"
#include "core/log.h"
#include "scene/camera_controls.h"

namespace easel {
namespace {

// Easel's own messages say what is wrong. For anyone else's exception, it helps to know where it came from.
template <class Hook>
void callHook(const char* name, const Hook& hook) {
    try {
        hook();
    } catch (const Error&) {
        throw;
    } catch (...) {
        fail(
            "{} threw an exception: {}\nTo find the line, run the program in a debugger that stops on exceptions (in "
            "gdb: catch throw)",
            name, describeCurrentException());
    }
}

}  // namespace

FrameLoop::FrameLoop(VulkanGraphicsApp& app, const Options& options)
    : app_(app), options_(options), graphics_(app.settings_, options) {}

void FrameLoop::run() {
    callHook("setupScene", [this] { app_.setupScene(scene_); });
    applyOverrides({.position = options_.eye.value_or(glm::vec3{}), .target = options_.target.value_or(glm::vec3{})});
    if (graphics_.window) graphics_.window->show();
    while (startFrame()) {
        updateScene();
        drawScene();
        if (app_.settings_.builtInKeys && frame_.input.wasPressed(Key::F12)) saveNumberedScreenshot();
        ++frame_.index;
    }
    if (!options_.screenshot.empty()) saveImage(graphics_.renderer.screenshot(), options_.screenshot);
}

// There is always a first frame, so that there is always a screenshot.
bool FrameLoop::startFrame() {
    if (frame_.index > 0 && (app_.quitting_ || frame_.index == options_.frames)) return false;
    frame_.size = options_.size.value_or(app_.settings_.size);
    if (Window* window = graphics_.window.get()) {
        window->poll();
        if (frame_.index > 0 && window->closed()) return false;
        frame_.size = window->size();
        frame_.input = window->input();
        reloadChangedFiles();
    }
    advanceTime();
    handleKeys();
    return true;
}

void FrameLoop::advanceTime() {
    constexpr double fixedStep = 1.0 / 60;
    constexpr double longestStep = 0.25;  // After a breakpoint, or being minimised, things do not leap.
    const auto now = std::chrono::steady_clock::now();
    const double elapsed = std::min(std::chrono::duration<double>(now - lastFrameStart_).count(), longestStep);
    lastFrameStart_ = now;
    if (frame_.index > 0) clock_ += elapsed;
    frame_.deltaTime = static_cast<float>(options_.time || frame_.index == 0 ? fixedStep : elapsed);
    frame_.time = static_cast<float>(options_.time ? *options_.time + frame_.index * fixedStep : clock_);
}

void FrameLoop::handleKeys() {
    const Input input = app_.settings_.builtInKeys ? frame_.input : Input{};
    requests_.layer = layerKeys_.update(input).value_or(options_.layer);
    requests_.wireframe = options_.wireframe || input.isDown(Key::Z);
    if (input.wasPressed(Key::Escape)) app_.quit();
    if (input.wasPressed(Key::F11) && graphics_.window) graphics_.window->toggleFullScreen();
}

void FrameLoop::updateScene() {
    steerWithMouse(scene_.camera, frame_);
    if (app_.settings_.builtInKeys) steerWithKeys(scene_.camera, frame_);
    const Camera steered = scene_.camera;
    callHook("updateTransforms", [this] { app_.updateTransforms(scene_, frame_); });
    applyOverrides(steered);
    if (scene_.camera.autoClip) fitClipPlanes(scene_.camera, requests_.hierarchy.roughBounds(scene_));
}

// Flags win over the hooks, but not over the user's mouse and keys, which have had their say in `wanted`.
void FrameLoop::applyOverrides(const Camera& wanted) {
    Camera& camera = scene_.camera;
    if (options_.eye) camera.position = wanted.position;
    if (options_.target) camera.target = wanted.target;
    if (options_.eye || options_.target) camera.view.reset();
    if (options_.fovDegrees) camera.projection.reset();
    camera.fovDegrees = options_.fovDegrees.value_or(camera.fovDegrees);
    scene_.background = options_.background.value_or(scene_.background);
}

void FrameLoop::drawScene() {
    Canvas& canvas = requests_.begin(scene_);
    requests_.size = frame_.size;
    requests_.time = frame_.time;

    callHook("draw", [&] { app_.draw(canvas, scene_, frame_); });
    requests_.bypassPostProcessing();
    graphics_.renderer.render(requests_);
    requests_.clear();
}

void FrameLoop::saveNumberedScreenshot() {
    try {
        std::string name = "screenshot.png";
        for (int number = 2; std::filesystem::exists(name); ++number) name = fmt::format("screenshot-{}.png", number);
        saveImage(graphics_.renderer.screenshot(), name);
        log(Severity::Note, "Saved " + std::filesystem::absolute(name).string());
    } catch (const std::exception& error) {
        log(Severity::Error, error.what());  // No reason to end the program.
    }
}

}  // namespace easel
