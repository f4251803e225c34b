#include "window/window.h"

#include "core/log.h"
#include "core/platform.h"
#include "core/text.h"
#include "window/key_codes.h"

#define GLFW_INCLUDE_VULKAN
#include <GLFW/glfw3.h>

#include <algorithm>

namespace easel {
namespace {

std::string lastError() {
    const char* description = nullptr;
    glfwGetError(&description);
    return description ? description : "no reason given";
}

Window& ownerOf(GLFWwindow* window) { return *static_cast<Window*>(glfwGetWindowUserPointer(window)); }

GLFWmonitor* monitorAt(glm::ivec2 point) {
    int count = 0;
    GLFWmonitor** monitors = glfwGetMonitors(&count);
    for (int i = 0; i < count; ++i) {
        glm::ivec2 corner{0}, size{0};
        glfwGetMonitorWorkarea(monitors[i], &corner.x, &corner.y, &size.x, &size.y);
        if (glm::all(glm::greaterThanEqual(point, corner)) && glm::all(glm::lessThan(point, corner + size)))
            return monitors[i];
    }
    return glfwGetPrimaryMonitor();
}

}  // namespace

Window::Library::Library() {
    glfwInitHint(GLFW_COCOA_CHDIR_RESOURCES, GLFW_FALSE);
#ifdef GLFW_PLATFORM
    // Left to itself GLFW 3.4 tries Wayland first, which prints an error where there is none, as over ssh.
    const bool isX11 = glfwPlatformSupported(GLFW_PLATFORM_X11) && platform::environment("WAYLAND_DISPLAY").empty() &&
                       !platform::environment("DISPLAY").empty();
    glfwInitHint(GLFW_PLATFORM, isX11 ? GLFW_PLATFORM_X11 : GLFW_ANY_PLATFORM);
#endif
    if (glfwInit() == GLFW_TRUE) return;
    fail(
        "there is no display to open a window on ({}). Run this from a desktop, connect with ssh -X, or draw to a "
        "file with --headless --screenshot picture.png",
        lastError());
}

Window::Library::~Library() { glfwTerminate(); }

Window::Window(const std::string& title, glm::ivec2 size, bool exactPixels) : window_(nullptr, glfwDestroyWindow) {
    glfwWindowHint(GLFW_CLIENT_API, GLFW_NO_API);
    glfwWindowHint(GLFW_VISIBLE, GLFW_FALSE);
    glfwWindowHint(GLFW_AUTO_ICONIFY, GLFW_FALSE);  // Full screen stays when the editor gets the focus.
    glfwWindowHint(GLFW_SCALE_TO_MONITOR, exactPixels ? GLFW_FALSE : GLFW_TRUE);
    glfwWindowHint(GLFW_COCOA_RETINA_FRAMEBUFFER, exactPixels ? GLFW_FALSE : GLFW_TRUE);
    window_.reset(glfwCreateWindow(size.x, size.y, title.c_str(), nullptr, nullptr));
    if (!window_) fail("the window could not be opened ({}); try another --size, or --headless", lastError());
    listen();
    measure();
}

void Window::onKey(std::optional<Key> key, int action) {
    if (!key || action == GLFW_REPEAT) return;
    if (action == GLFW_PRESS)
        input_.press(*key);
    else
        input_.release(*key);
    events_.input.push_back({.kind = action == GLFW_PRESS ? InputEvent::Press : InputEvent::Release, .key = *key});
}

void Window::listen() {
    GLFWwindow* own = window_.get();
    glfwSetWindowUserPointer(own, this);
    // GLFW sends a release for every held key when the window loses the focus, so none can stick.
    glfwSetKeyCallback(own, [](GLFWwindow* window, int code, int, int action, int) {
        ownerOf(window).onKey(keyFromGlfw(code), action);
    });
    glfwSetMouseButtonCallback(own, [](GLFWwindow* window, int code, int action, int) {
        ownerOf(window).onKey(buttonFromGlfw(code), action);
    });
    glfwSetScrollCallback(own, [](GLFWwindow* window, double x, double y) {
        ownerOf(window).input_.scroll += static_cast<float>(y);
        ownerOf(window).events_.input.push_back({InputEvent::Scroll, {x, y}});
    });
    glfwSetCursorPosCallback(own, [](GLFWwindow* window, double x, double y) {
        ownerOf(window).events_.input.push_back({InputEvent::Move, glm::dvec2{x, y} * ownerOf(window).pixelsPerUnit_});
    });
    glfwSetCharCallback(own, [](GLFWwindow* window, unsigned character) {
        ownerOf(window).events_.input.push_back({.kind = InputEvent::Character, .character = character});
    });
    glfwSetDropCallback(own, [](GLFWwindow* window, int count, const char** paths) {
        for (int i = 0; i < count; ++i) ownerOf(window).events_.dropped.push_back(pathFromUtf8(paths[i]));
    });
}

const char* Window::readClipboard() {
    const char* text = glfwGetClipboardString(nullptr);
    return text ? text : "";
}

void Window::writeClipboard(const char* text) { glfwSetClipboardString(nullptr, text); }

std::vector<const char*> Window::requiredExtensions() {
    std::uint32_t count = 0;
    const char** names = glfwGetRequiredInstanceExtensions(&count);
    return {names, names + count};
}

VkSurfaceKHR Window::createSurface(VkInstance instance) const {
    VkSurfaceKHR surface = VK_NULL_HANDLE;
    if (glfwCreateWindowSurface(instance, window_.get(), nullptr, &surface) == VK_SUCCESS) return surface;
    fail("Vulkan cannot draw into this window ({}); update your graphics driver, or run with --headless", lastError());
}

void Window::show() { glfwShowWindow(window_.get()); }

bool Window::closed() const { return glfwWindowShouldClose(window_.get()) == GLFW_TRUE; }

// Returns false while there is nothing to draw into.
bool Window::measure() {
    glm::ivec2 pixels{0}, units{0};
    glfwGetFramebufferSize(window_.get(), &pixels.x, &pixels.y);
    glfwGetWindowSize(window_.get(), &units.x, &units.y);
    if (std::min({pixels.x, pixels.y, units.x, units.y}) <= 0 || glfwGetWindowAttrib(window_.get(), GLFW_ICONIFIED))
        return false;
    size_ = pixels;
    pixelsPerUnit_ = glm::dvec2(pixels) / glm::dvec2(units);
    glfwGetWindowContentScale(window_.get(), &events_.scale, nullptr);
    events_.scale = events_.scale >= 1 ? std::min(events_.scale, 4.0f) : 1;

    glm::dvec2 cursor{0};
    glfwGetCursorPos(window_.get(), &cursor.x, &cursor.y);
    const glm::vec2 position = cursor * pixelsPerUnit_;
    // A touch screen's pointer jumps to where a drag starts; that is no part of the drag.
    const bool dragStarts =
        input_.wasPressed(Key::MouseLeft) || input_.wasPressed(Key::MouseRight) || input_.wasPressed(Key::MouseMiddle);
    if (knowsMouse_ && !dragStarts) input_.mouseDelta = position - input_.mousePosition;
    input_.mousePosition = position;
    knowsMouse_ = true;
    return true;
}

void Window::poll() {
    input_.nextFrame();
    events_.input.clear();
    events_.dropped.clear();
    glfwPollEvents();
    // A signal is no event, so it is looked for now and then.
    while (!measure() && !closed() && !platform::wasInterrupted()) glfwWaitEventsTimeout(0.5);
}

void Window::toggleFullScreen() {
    GLFWwindow* window = window_.get();
    if (glfwGetWindowMonitor(window)) {
        glfwSetWindowMonitor(window, nullptr, windowedPosition_.x, windowedPosition_.y, windowedSize_.x,
                             windowedSize_.y, 0);
        // Again, since some window managers ignore a size that is asked for while still on the whole screen.
        return glfwSetWindowSize(window, windowedSize_.x, windowedSize_.y);
    }
    glfwGetWindowPos(window, &windowedPosition_.x, &windowedPosition_.y);
    glfwGetWindowSize(window, &windowedSize_.x, &windowedSize_.y);
    GLFWmonitor* monitor = monitorAt(windowedPosition_ + windowedSize_ / 2);
    const GLFWvidmode* mode = monitor ? glfwGetVideoMode(monitor) : nullptr;
    if (mode) glfwSetWindowMonitor(window, monitor, 0, 0, mode->width, mode->height, GLFW_DONT_CARE);
}

}  // namespace easel
