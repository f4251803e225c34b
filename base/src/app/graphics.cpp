#include "app/graphics.h"

#include "core/log.h"
#include "scene/limits.h"

namespace easel {
namespace {

Graphics* current = nullptr;

std::unique_ptr<Window> openWindow(const AppSettings& settings, const Options& options) {
    const glm::ivec2 size = options.size.value_or(settings.size);
    if (std::min(size.x, size.y) < 1 || std::max(size.x, size.y) > limits::imageSide) {
        fail("AppSettings::size is {} x {}; each side must be between 1 and {}", size.x, size.y, limits::imageSide);
    }
    return options.headless ? nullptr : std::make_unique<Window>(settings.title, size, options.size.has_value());
}

gpu::Instance startVulkan(const Window* window, bool validate) {
    if (!window) return {{}, validate};
    const std::vector<const char*> extensions = Window::requiredExtensions();
    if (extensions.empty()) fail("no Vulkan driver that can draw into a window was found. {}", gpu::driverAdvice());
    gpu::Instance instance(extensions, validate);
    instance.adoptSurface(window->createSurface(instance));
    return instance;
}

bool isCpu(const gpu::Device& device) { return device.chosen().type == VK_PHYSICAL_DEVICE_TYPE_CPU; }

}  // namespace

Graphics::Graphics(const AppSettings& settings, const Options& options)
    : window(openWindow(settings, options)),
      instance(startVulkan(window.get(), options.validate)),
      device(instance, options.device),
      renderer(device, instance.surface(), options.samples.value_or(window && !isCpu(device) ? 4 : 1)),
      flags(options) {
    renderer.context().samplers.allowsAnisotropy = options.anisotropy;
    if (options.verbose) {
        log(Severity::Note, "Vulkan devices:\n" + device.choiceReport());
    } else if (window && isCpu(device) && options.device.empty()) {
        log(Severity::Note,
            "Drawing on the CPU, which is slow, since no GPU can be used. --verbose lists the devices.");
    }
    current = this;
}

Graphics::~Graphics() {
    current = nullptr;
    device.waitIdle();
    for (; !atShutdown.empty(); atShutdown.pop_back()) atShutdown.back()();
}

Graphics& Graphics::running(const char* caller) {
    if (!current) fail("{} was called while there is no GPU; call it in a hook, such as setupScene", caller);
    return *current;
}

}  // namespace easel
