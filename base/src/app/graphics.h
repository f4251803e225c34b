#pragma once

#include "app/options.h"
#include "render/renderer.h"
#include "window/window.h"

#include <future>

namespace easel {

/// The window, if there is one, and all of Vulkan. Vulkan starts on another thread, while the program loads its files.
class Graphics {
public:
    /// The members are in the order in which they must be made.
    struct Vulkan {
        Vulkan(gpu::Instance started, const Options& options);

        gpu::Instance instance;
        gpu::Device device;
        Renderer renderer;
    };

    Graphics(const AppSettings& settings, const Options& options);
    ~Graphics();
    /// That of the app that is running. With none, it throws that `caller` belongs in a hook.
    static Graphics& running(const char* caller);

    /// Waits until it has started, or throws why it cannot.
    Vulkan& vulkan();
    /// The same.
    Renderer& renderer() { return vulkan().renderer; }

    std::unique_ptr<Window> window;
    const Options& flags;
    std::vector<std::function<void()>> atShutdown;  ///< They destroy the student's own Vulkan objects.

private:
    void start(const std::vector<const char*>& extensions);

    std::optional<gpu::Instance> instance_;  // until the window's surface is made, which only the main thread may do
    std::optional<Vulkan> vulkan_;
    std::shared_future<void> started_;
    bool isReady_ = false;
};

}  // namespace easel
