#pragma once

#include "core/window_events.h"

#include <vulkan/vulkan.h>

#include <memory>
#include <optional>
#include <string>
#include <vector>

struct GLFWwindow;

namespace easel {

/// The window, and the input that arrives through it. All sizes and positions are in pixels, not in the larger units
/// that a HiDPI desktop counts in.
class Window {
public:
    /// Makes a hidden window, or says what is missing. Unless `exactPixels` is set, it is larger on a HiDPI screen.
    Window(const std::string& title, glm::ivec2 size, bool exactPixels);
    Window(const Window&) = delete;
    Window& operator=(const Window&) = delete;

    /// The instance extensions that a surface needs. Empty if no driver can draw into windows.
    static std::vector<const char*> requiredExtensions();
    /// A surface for the caller to own.
    VkSurfaceKHR createSurface(VkInstance instance) const;

    /// Puts it on screen.
    void show();
    /// Handles what has happened since the last call. While the window is minimised, it sleeps.
    void poll();
    /// Whether the user has closed it.
    bool closed() const;
    /// As of the last `poll`; never zero.
    glm::ivec2 size() const { return size_; }
    /// As of the last `poll`.
    const Input& input() const { return input_; }
    /// Since the `poll` before.
    const WindowEvents& events() const { return events_; }
    /// The desktop's clipboard, as UTF-8. The text lasts until the next call.
    static const char* readClipboard();
    /// Replaces it.
    static void writeClipboard(const char* text);
    /// Switches between the whole screen and the window as it was.
    void toggleFullScreen();

private:
    struct Library {
        Library();
        ~Library();
    };

    void listen();
    bool measure();
    void onKey(std::optional<Key> key, int action);

    Library library_;
    std::unique_ptr<GLFWwindow, void (*)(GLFWwindow*)> window_;
    Input input_;
    WindowEvents events_;
    glm::dvec2 pixelsPerUnit_{1};
    glm::ivec2 size_{1};
    glm::ivec2 windowedPosition_{0}, windowedSize_{0};
    bool knowsMouse_ = false;
};

}  // namespace easel
