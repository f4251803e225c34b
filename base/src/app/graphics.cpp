#include "app/graphics.h"

#include "core/log.h"
#include "core/platform.h"
#include "core/thread_pool.h"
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

bool isCpu(const gpu::Device& device) { return device.chosen().type == VK_PHYSICAL_DEVICE_TYPE_CPU; }

}  // namespace

Graphics::Vulkan::Vulkan(gpu::Instance started, const Options& options)
    : instance(std::move(started)),
      device(instance, options.device),
      renderer(device, instance.surface(), options.samples.value_or(instance.surface() && !isCpu(device) ? 4 : 1)) {
    renderer.context().samplers.allowsAnisotropy = options.anisotropy;
    if (options.verbose) {
        log(Severity::Note, "Vulkan devices:\n" + device.choiceReport());
    } else if (instance.surface() && isCpu(device) && options.device.empty()) {
        log(Severity::Note,
            "Drawing on the CPU, which is slow, since no GPU can be used. --verbose lists the devices.");
    }
}

Graphics::Graphics(const AppSettings& settings, const Options& options)
    : window(openWindow(settings, options)), flags(options) {
    const std::vector<const char*> extensions = window ? Window::requiredExtensions() : std::vector<const char*>{};
    if (window && extensions.empty())
        fail("no Vulkan driver that can draw into a window was found. {}", gpu::driverAdvice());
    // Validation sets an environment variable, which is safe only with no other thread at work.
    const bool staysHere = options.validate || threadCount() == 1;
    started_ = std::async(staysHere ? std::launch::deferred : std::launch::async | std::launch::deferred,
                          [this, extensions] { start(extensions); });
    if (staysHere) vulkan();
    current = this;
}

void Graphics::start(const std::vector<const char*>& extensions) {
    const std::lock_guard lock(platform::copyingLock());
    if (window)
        instance_.emplace(extensions, flags.validate);
    else
        vulkan_.emplace(gpu::Instance(extensions, flags.validate), flags);
}

Graphics::Vulkan& Graphics::vulkan() {
    if (isReady_) return *vulkan_;
    started_.get();
    if (window) {
        gpu::Instance instance = *instance_;
        instance.adoptSurface(window->createSurface(instance));
        vulkan_.emplace(std::move(instance), flags);
    }
    isReady_ = true;
    return *vulkan_;
}

Graphics::~Graphics() {
    current = nullptr;
    started_.wait();
    if (vulkan_) vulkan_->device.waitIdle();
    for (; !atShutdown.empty(); atShutdown.pop_back()) atShutdown.back()();
}

Graphics& Graphics::running(const char* caller) {
    if (!current) fail("{} was called while there is no GPU; call it in a hook, such as setupScene", caller);
    return *current;
}

}  // namespace easel
