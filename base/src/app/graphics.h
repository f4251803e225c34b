#pragma once

#include "app/options.h"
#include "render/renderer.h"
#include "window/window.h"

namespace easel {

/// The window, if there is one, and all of Vulkan. The members are in the order in which they must be made.
struct Graphics {
    Graphics(const AppSettings& settings, const Options& options);

    std::unique_ptr<Window> window;
    gpu::Instance instance;
    gpu::Device device;
    Renderer renderer;
};

}  // namespace easel
