#include "app/frame_loop.h"

#include "app/scene_dump.h"
#include "core/file_watch.h"
#include "core/files.h"
#include "core/log.h"
#include "core/platform.h"
#include "core/text.h"
#include "import/model_file.h"
#include "import/texture_library.h"
#include "scene/camera_controls.h"
#include "scene/uniform_values.h"
#include "shader/create_pipeline.h"
#include "ui/controls_window.h"
#include "ui/inspector.h"

namespace easel {
namespace {

// Easel's own messages say what is wrong. For anyone else's exception, it helps to know where it came from.
template <class Hook>
void callHook(const char* name, const Hook& hook) {
    const platform::Activity activity(name);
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

// While the program has a pipeline, such values may be meant for a pass, or for a later frame.
void warnOfValuesForNoShader(const FrameRequests& requests) {
    for (const Material& material : requests.materials) {
        const UniformList* list = Internals::list(material.uniforms);
        if (!list || list->values.empty() || shader::anyPipelineExists()) continue;
        warnOnce(
            "a material has a value for \"{}\", but no shader to read it; write material.pipeline = "
            "createPipeline(...) before it is added to the scene",
            list->values.front().name);
    }
}

// With nothing to show them on, the hook still runs, so that a program does the same with and without a window.
struct UnseenControls : ControlSink {
    bool handle(const Control&) override { return false; }
};

}  // namespace

FrameLoop::FrameLoop(VulkanGraphicsApp& app, const Options& options)
    : app_(app), options_(options), graphics_(app.settings_, options) {
    expectLayer(options.layer);
}

FrameLoop::~FrameLoop() { expectLayer(Layer::Own); }

void FrameLoop::run() {
    profile_.endPhase("window");
    callHook("setupScene", [this] { app_.setupScene(scene_); });
    profile_.endPhase("setupScene");
    graphics_.renderer();
    profile_.endPhase("device");
    applyOverrides({.position = options_.eye.value_or(glm::vec3{}), .target = options_.target.value_or(glm::vec3{})});
    if (graphics_.window && options_.showUi) addInspector();
    if (graphics_.window) graphics_.window->show();
    if (options_.script) player_.emplace(*options_.script);
    profile_.endPhase("inspector");
    blankWatch_ = {};
    while (startFrame()) {
        showPanels();
        handleKeys();
        updateScene();
        drawScene();
        if (app_.settings_.builtInKeys && frame_.input.wasPressed(Key::F12)) saveNumberedScreenshot();
        ++frame_.index;
    }
    finish();
}

void FrameLoop::addInspector() {
    ui::Host host{[this](std::vector<std::filesystem::path> paths) { return loader_.start(std::move(paths)); },
                  hasModelExtension, Window::readClipboard, Window::writeClipboard};
    inspector_ = std::make_unique<ui::Inspector>(std::move(host), graphics_.renderer(), scene_, requests_, frame_);
    inspector_->switches() = {options_.layer, options_.wireframe};
    if (app_.settings_.inspectorOpen || options_.inspectorOpen) inspector_->open();
}

void FrameLoop::finish() {
    if (!options_.profile.empty()) {
        profile_.addLastGpuTimes(graphics_.renderer().finishFrames());
        writeFile(options_.profile, profile_.toCsv());
    }
    if (!options_.screenshot.empty()) saveImage(graphics_.renderer().screenshot(), options_.screenshot);
    --frame_.index;
    if (!options_.sceneDump.empty()) writeFile(options_.sceneDump, dumpScene(scene_, requests_, frame_));
    if (!options_.explain) return;
    for (const Finding& finding : explain(scene_, requests_, graphics_.renderer())) log(Severity::Note, finding.text);
}

// There is always a first frame, so that there is always a screenshot.
bool FrameLoop::startFrame() {
    if (frame_.index > 0 && (app_.quitting_ || frame_.index == options_.frames)) return false;
    if (platform::wasInterrupted()) {
        if (options_.frames)
            fail("interrupted after {} of {} frames, so nothing was saved", frame_.index, *options_.frames);
        if (frame_.index > 0) return false;
    }
    frame_.size = options_.size.value_or(app_.settings_.size);
    if (Window* window = graphics_.window.get()) {
        window->poll();
        if (frame_.index > 0 && window->closed()) return false;
        frame_.size = window->size();
        frame_.input = window->input();
        if (reloadChangedFiles()) blankWatch_.lookSoon();
    }
    advanceTime();
    return true;
}

void FrameLoop::showPanels() {
    if (inspector_) inspector_->startFrame(graphics_.window->events(), blankWatch_.findings());
    requests_.clear();
    sinceHooksStarted_.lap();
    const Input real = frame_.input;
    if (inspector_) {
        ui::ControlsWindow window(inspector_->gui());
        callShowControls(&window);
    } else {
        callShowControls(nullptr);
    }
    const Input left = inspector_ ? inspector_->handleInput(real, app_.settings_.builtInKeys) : real;
    const bool isScripted = player_ && !options_.script->name.empty();
    if (!isScripted) frame_.input = left;
    if (isScripted && left.wasPressed(Key::Escape)) app_.quit();
}

void FrameLoop::callShowControls(ControlSink* shown) {
    UnseenControls unseen;
    if (player_) {
        const Input& scripted = player_->startFrame(frame_.index, shown);
        if (!options_.script->name.empty()) frame_.input = scripted;
    }
    Controls controls = (player_ ? &*player_ : shown ? shown : &unseen)->controls();
    callHook("showControls", [&] { app_.showControls(controls, scene_); });
    if (player_) player_->checkControls();
}

void FrameLoop::advanceTime() {
    constexpr double fixedStep = 1.0 / 60;
    constexpr double longestStep = 0.25;  // After a breakpoint, or being minimised, things do not leap.
    const double elapsed = std::min(sinceLastFrame_.lap() / 1000, longestStep);
    if (frame_.index > 0) clock_ += elapsed;
    frame_.deltaTime = static_cast<float>(options_.time || frame_.index == 0 ? fixedStep : elapsed);
    frame_.time = static_cast<float>(options_.time ? *options_.time + frame_.index * fixedStep : clock_);
}

void FrameLoop::handleKeys() {
    const Input input = app_.settings_.builtInKeys ? frame_.input : Input{};
    const ui::Switches switches =
        inspector_ ? inspector_->switches() : ui::Switches{options_.layer, options_.wireframe};
    requests_.layer = layerKeys_.update(input).value_or(switches.layer);
    requests_.wireframe = switches.wireframe || input.isDown(Key::Z);
    if (input.wasPressed(Key::Escape)) app_.quit();
    if (input.wasPressed(Key::F11) && graphics_.window) graphics_.window->toggleFullScreen();
}

void FrameLoop::updateScene() {
    steerWithMouse(scene_.camera, frame_);
    if (app_.settings_.builtInKeys) steerWithKeys(scene_.camera, frame_);
    const Camera steered = scene_.camera;
    callHook("updateTransforms", [this] { app_.updateTransforms(scene_, frame_); });
    applyOverrides(steered);
    if (inspector_) inspector_->playClips();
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
    if (options_.background) scene_.sky.isBackground = false;
}

void FrameLoop::drawScene() {
    Renderer& renderer = graphics_.renderer();
    if (inspector_ && inspector_->isBrowsing()) blankWatch_ = {};
    const bool looksForBlank = graphics_.window && blankWatch_.isDue(renderer.statistics());
    requests_.keepsObjects =
        options_.explain || !options_.sceneDump.empty() || looksForBlank || (inspector_ && inspector_->examinesFrame());
    const double updateMs = sinceHooksStarted_.milliseconds();
    Canvas& canvas = requests_.begin(scene_);
    requests_.size = frame_.size;
    requests_.time = frame_.time;

    callHook("draw", [&] { app_.draw(canvas, scene_, frame_); });
    const double hooksMs = sinceHooksStarted_.milliseconds();
    if (frame_.index == 0) warnOfValuesForNoShader(requests_);
    requests_.bypassPostProcessing();

    const std::size_t ownDraws = requests_.screen.draws.size();
    FrameExtras extras = inspector_ ? inspector_->finishFrame(canvas) : FrameExtras{};
    extras.timesGpu = extras.timesGpu || !options_.profile.empty();
    renderer.render(requests_, extras);
    if (!options_.profile.empty()) profile_.endFrame(updateMs, hooksMs - updateMs, renderer.statistics());
    requests_.screen.draws.resize(ownDraws);  // The inspector's guides are nothing to pick or to explain.
    if (inspector_) inspector_->examineFrame(hooksMs);
    if (looksForBlank) blankWatch_.look(scene_, requests_, renderer);
}

void FrameLoop::saveNumberedScreenshot() {
    try {
        std::string name = "screenshot.png";
        for (int number = 2; std::filesystem::exists(name); ++number) name = fmt::format("screenshot-{}.png", number);
        saveImage(graphics_.renderer().screenshot(), name);
        log(Severity::Note, "Saved " + utf8(std::filesystem::absolute(name)));
    } catch (const std::exception& error) {
        log(Severity::Error, error.what());  // No reason to end the program.
    }
}

}  // namespace easel
