#pragma once

#include "app/background_loader.h"
#include "app/graphics.h"
#include "app/layer_keys.h"
#include "app/profile.h"
#include "explain/blank_watch.h"

namespace easel {

namespace ui {
class Inspector;
}

/// One run of an app: input, hooks and drawing, frame after frame. Headless, it is the same loop with no window.
class FrameLoop {
public:
    FrameLoop(VulkanGraphicsApp& app, const Options& options);
    ~FrameLoop();

    /// Returns when the last frame is done.
    void run();

private:
    void addInspector();
    bool startFrame();
    void advanceTime();
    void showPanels();
    void callShowControls(ControlSink* shown);
    void handleKeys();
    void updateScene();
    void drawScene();
    void applyOverrides(const Camera& wanted);
    void saveNumberedScreenshot();
    void finish();

    VulkanGraphicsApp& app_;
    const Options& options_;
    Profile profile_;
    Graphics graphics_;
    Scene scene_;
    Frame frame_;
    FrameRequests requests_;
    LayerKeys layerKeys_;
    std::optional<ScriptPlayer> player_;
    BlankWatch blankWatch_;
    BackgroundLoader loader_;
    std::unique_ptr<ui::Inspector> inspector_;  // null when headless, and with --no-ui
    double clock_ = 0;
    Stopwatch sinceLastFrame_, sinceHooksStarted_;
};

}  // namespace easel
