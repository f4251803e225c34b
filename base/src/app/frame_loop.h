#pragma once

#include "app/graphics.h"
#include "app/layer_keys.h"

#include <chrono>

namespace easel {

/// One run of an app: input, hooks and drawing, frame after frame. Headless, it is the same loop with no window.
class FrameLoop {
public:
    FrameLoop(VulkanGraphicsApp& app, const Options& options);

    /// Returns when the last frame is done.
    void run();

private:
    bool startFrame();
    void advanceTime();
    void handleKeys();
    void updateScene();
    void drawScene();
    void applyOverrides(const Camera& wanted);
    void saveNumberedScreenshot();

    VulkanGraphicsApp& app_;
    const Options& options_;
    Graphics graphics_;
    Scene scene_;
    Frame frame_;
    FrameRequests requests_;
    LayerKeys layerKeys_;
    double clock_ = 0;
    std::chrono::steady_clock::time_point lastFrameStart_;
};

}  // namespace easel
