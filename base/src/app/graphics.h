#pragma once

#include "app/options.h"
#include "render/renderer.h"
#include "window/window.h"

namespace easel {

/// The window, if there is one, and all of Vulkan. The members are in the order in which they must be made.
struct Graphics {
    Graphics(const AppSettings& settings, const Options& options);

    ~Graphics();

    /// That of the app that is running. With none, it throws that `caller` belongs in a hook.
    static Graphics& running(const char* caller);

    std::unique_ptr<Window> window;
    gpu::Instance instance;
    gpu::Device device;
    Renderer renderer;
    const Options& flags;
    std::vector<std::function<void()>> atShutdown;  ///< They destroy the student's own Vulkan objects.
};

}  // namespace easel
