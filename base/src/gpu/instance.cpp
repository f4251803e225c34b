#include "gpu/instance.h"

#include "core/log.h"
#include "core/platform.h"

#include <algorithm>
#include <atomic>

namespace easel::gpu {
namespace {

constexpr const char* validationLayer = "VK_LAYER_KHRONOS_validation";

// Spelt out, since headers before 1.3.216 lack them. Without them MoltenVK's devices stay hidden.
constexpr const char* portabilityExtension = "VK_KHR_portability_enumeration";
constexpr VkInstanceCreateFlags enumeratePortability = 1;

std::atomic<int> messageCount = 0;

VKAPI_ATTR VkBool32 VKAPI_CALL onMessage(VkDebugUtilsMessageSeverityFlagBitsEXT, VkDebugUtilsMessageTypeFlagsEXT types,
                                         const VkDebugUtilsMessengerCallbackDataEXT* data, void*) {
    // The loader's own remarks are GENERAL, and hints are PERFORMANCE; neither is a fault of ours.
    if ((types & VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT) == 0) return VK_FALSE;
    ++messageCount;
    // Newer layers leave the rule's name out of the text, and that is what one looks up.
    const std::string text = data->pMessage, rule = data->pMessageIdName ? data->pMessageIdName : "";
    logOnce(Severity::Error,
            text.find(rule) == std::string::npos ? fmt::format("Validation [{}]: {}", rule, text) : text);
    return VK_FALSE;
}

constexpr VkDebugUtilsMessengerCreateInfoEXT messengerInfo{
    .sType = VK_STRUCTURE_TYPE_DEBUG_UTILS_MESSENGER_CREATE_INFO_EXT,
    .messageSeverity = VK_DEBUG_UTILS_MESSAGE_SEVERITY_WARNING_BIT_EXT | VK_DEBUG_UTILS_MESSAGE_SEVERITY_ERROR_BIT_EXT,
    .messageType = VK_DEBUG_UTILS_MESSAGE_TYPE_VALIDATION_BIT_EXT,
    .pfnUserCallback = onMessage};

void prepareValidation() {
    const auto layers = listOf<VkLayerProperties>("list its layers", vkEnumerateInstanceLayerProperties);
    const auto layer = std::find_if(layers.begin(), layers.end(), [](const VkLayerProperties& candidate) {
        return std::string_view(candidate.layerName) == validationLayer;
    });
    if (layer == layers.end()) {
        fail(
            "--validate needs the Vulkan validation layer, which is not installed. On Debian or Ubuntu: sudo apt-get "
            "install vulkan-validationlayers. Elsewhere, install the Vulkan SDK");
    }
    // Older layers look for hazards between frames only if asked in this way; newer ones frown on it.
    if (layer->specVersion < VK_MAKE_API_VERSION(0, 1, 3, 280) && platform::environment("VK_LAYER_ENABLES").empty()) {
        platform::setEnvironment("VK_LAYER_ENABLES", "VALIDATION_CHECK_ENABLE_SYNCHRONIZATION_VALIDATION_QUEUE_SUBMIT");
    }
}

std::shared_ptr<VkDebugUtilsMessengerEXT_T> listen(VkInstance instance) {
    const auto create = reinterpret_cast<PFN_vkCreateDebugUtilsMessengerEXT>(
        vkGetInstanceProcAddr(instance, "vkCreateDebugUtilsMessengerEXT"));
    const auto destroy = reinterpret_cast<PFN_vkDestroyDebugUtilsMessengerEXT>(
        vkGetInstanceProcAddr(instance, "vkDestroyDebugUtilsMessengerEXT"));
    VkDebugUtilsMessengerEXT messenger = VK_NULL_HANDLE;
    check(create(instance, &messengerInfo, nullptr, &messenger), "listen to the validation layer");
    return {messenger, [instance, destroy](VkDebugUtilsMessengerEXT old) { destroy(instance, old, nullptr); }};
}

}  // namespace

int validationMessageCount() { return messageCount; }

const char* driverAdvice() {
    return "Install or update your graphics driver. On Debian or Ubuntu: sudo apt-get install mesa-vulkan-drivers (it "
           "works without a GPU too). On macOS, install the Vulkan SDK";
}

bool hasExtension(const std::vector<VkExtensionProperties>& extensions, std::string_view name) {
    return std::any_of(extensions.begin(), extensions.end(),
                       [name](const auto& offered) { return offered.extensionName == name; });
}

Instance::Instance(std::vector<const char*> extensions, bool validate) {
    const auto offered =
        listOf<VkExtensionProperties>("list its extensions", vkEnumerateInstanceExtensionProperties, nullptr);
    const bool portability = hasExtension(offered, portabilityExtension);
    hasDebugUtils_ = validate || hasExtension(offered, VK_EXT_DEBUG_UTILS_EXTENSION_NAME);
    if (portability) extensions.push_back(portabilityExtension);
    if (hasDebugUtils_) extensions.push_back(VK_EXT_DEBUG_UTILS_EXTENSION_NAME);
    if (validate) extensions.push_back(VK_EXT_VALIDATION_FEATURES_EXTENSION_NAME);
    if (validate) prepareValidation();

    const VkValidationFeatureEnableEXT synchronization = VK_VALIDATION_FEATURE_ENABLE_SYNCHRONIZATION_VALIDATION_EXT;
    const VkValidationFeaturesEXT features{.sType = VK_STRUCTURE_TYPE_VALIDATION_FEATURES_EXT,
                                           .pNext = &messengerInfo,
                                           .enabledValidationFeatureCount = 1,
                                           .pEnabledValidationFeatures = &synchronization};
    const VkApplicationInfo application{
        .sType = VK_STRUCTURE_TYPE_APPLICATION_INFO, .pEngineName = "Easel", .apiVersion = VK_API_VERSION_1_1};
    const VkInstanceCreateInfo info{.sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO,
                                    .pNext = validate ? &features : nullptr,
                                    .flags = portability ? enumeratePortability : 0,
                                    .pApplicationInfo = &application,
                                    .enabledLayerCount = validate ? 1U : 0U,
                                    .ppEnabledLayerNames = &validationLayer,
                                    .enabledExtensionCount = countOf(extensions),
                                    .ppEnabledExtensionNames = extensions.data()};
    VkInstance instance = VK_NULL_HANDLE;
    const VkResult result = vkCreateInstance(&info, nullptr, &instance);
    if (result == VK_ERROR_INCOMPATIBLE_DRIVER) fail("no Vulkan 1.1 driver was found. {}", driverAdvice());
    check(result, "start");
    instance_ = {instance, [](VkInstance old) { vkDestroyInstance(old, nullptr); }};
    if (validate) messenger_ = listen(instance);
}

void Instance::adoptSurface(VkSurfaceKHR surface) {
    surface_ = {surface,
                [instance = instance_](VkSurfaceKHR old) { vkDestroySurfaceKHR(instance.get(), old, nullptr); }};
}

}  // namespace easel::gpu
