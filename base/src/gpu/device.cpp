#include "gpu/device.h"

#include "core/log.h"

#include <algorithm>

namespace easel::gpu {
namespace {

DeviceChoice chooseOrFail(const Instance& instance, const std::string& wanted) {
    DeviceChoice choice = chooseDevice(listCandidates(instance), wanted);
    if (choice.chosen) return choice;
    if (choice.report.empty()) fail("no Vulkan device was found. {}", driverAdvice());
    if (!wanted.empty())
        fail("--device {} names no usable device; give an index or a part of a name:\n{}", wanted, choice.report);
    fail("none of the Vulkan devices can be used:\n{}\n{}", choice.report, driverAdvice());
}

VkPhysicalDeviceFeatures featuresToUse(VkPhysicalDevice device) {
    VkPhysicalDeviceFeatures offered;
    vkGetPhysicalDeviceFeatures(device, &offered);
    // All of them, since a student's shader may want any. With robustBufferAccess a wrong index there does no
    // harm, except on MoltenVK, which offers it in name only.
    return offered;
}

// Where the subset is offered it is compulsory, and what it does have is off until it is asked for.
std::optional<PortabilityFeatures> portabilityOf(VkPhysicalDevice device) {
    const auto offered = listOf<VkExtensionProperties>("list a device's extensions",
                                                       vkEnumerateDeviceExtensionProperties, device, nullptr);
    if (!hasExtension(offered, PortabilityFeatures::extension)) return std::nullopt;
    PortabilityFeatures portability;
    VkPhysicalDeviceFeatures2 features{VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_FEATURES_2, &portability};
    vkGetPhysicalDeviceFeatures2(device, &features);
    return portability;
}

std::shared_ptr<VkDevice_T> open(const Candidate& candidate, const VkPhysicalDeviceFeatures& features,
                                 const std::optional<PortabilityFeatures>& portability, bool presents) {
    std::vector<const char*> extensions;
    if (presents) extensions.push_back(VK_KHR_SWAPCHAIN_EXTENSION_NAME);
    if (portability) extensions.push_back(PortabilityFeatures::extension);

    const float priority = 1;
    std::vector<VkDeviceQueueCreateInfo> queues;
    for (const std::uint32_t family : {candidate.graphicsFamily, candidate.presentFamily}) {
        if (!queues.empty() && family == candidate.graphicsFamily) continue;
        queues.push_back({.sType = VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO,
                          .queueFamilyIndex = family,
                          .queueCount = 1,
                          .pQueuePriorities = &priority});
    }
    const VkDeviceCreateInfo info{.sType = VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO,
                                  .pNext = portability ? &*portability : nullptr,
                                  .queueCreateInfoCount = countOf(queues),
                                  .pQueueCreateInfos = queues.data(),
                                  .enabledExtensionCount = countOf(extensions),
                                  .ppEnabledExtensionNames = extensions.data(),
                                  .pEnabledFeatures = &features};
    VkDevice device = VK_NULL_HANDLE;
    check(vkCreateDevice(candidate.handle, &info, nullptr, &device), "open the GPU");
    return {device, [](VkDevice old) { vkDestroyDevice(old, nullptr); }};
}

template <class Function>
void load(const Instance& instance, const char* name, Function& function) {
    if (instance.hasDebugUtils()) function = reinterpret_cast<Function>(vkGetInstanceProcAddr(instance, name));
}

}  // namespace

Device::Device(const Instance& instance, const std::string& wanted)
    : choice_(chooseOrFail(instance, wanted)),
      features_(featuresToUse(chosen().handle)),
      portability_(portabilityOf(chosen().handle)),
      device_(open(chosen(), features_, portability_, instance.surface() != VK_NULL_HANDLE)),
      memory_(chosen().handle, device_.get()) {
    vkGetPhysicalDeviceProperties(chosen().handle, &properties_);
    vkGetDeviceQueue(*this, chosen().graphicsFamily, 0, &queue_);
    vkGetDeviceQueue(*this, chosen().presentFamily, 0, &presentQueue_);
    load(instance, "vkSetDebugUtilsObjectNameEXT", setName_);
    load(instance, "vkCmdBeginDebugUtilsLabelEXT", beginLabel_);
    load(instance, "vkCmdEndDebugUtilsLabelEXT", endLabel_);
}

bool Device::canDraw(VkPolygonMode mode) const {
    if (mode == VK_POLYGON_MODE_POINT && !has(PortabilityFeatures::PointPolygons)) return false;
    return mode == VK_POLYGON_MODE_FILL || features_.fillModeNonSolid;
}

bool Device::formatCan(VkFormat format, VkFormatFeatureFlags needed) const {
    VkFormatProperties offered;
    vkGetPhysicalDeviceFormatProperties(chosen().handle, format, &offered);
    return (offered.optimalTilingFeatures & needed) == needed;
}

void Device::checkPictureSize(VkExtent2D size) const {
    const std::uint32_t most =
        std::min({limits().maxFramebufferWidth, limits().maxFramebufferHeight, limits().maxImageDimension2D});
    if (std::max(size.width, size.height) <= most) return;
    fail("a picture of {}x{} is too large for {}; keep each side within {}", size.width, size.height, chosen().name,
         most);
}

VkFormat Device::firstFormat(std::initializer_list<VkFormat> formats, VkFormatFeatureFlags needed) const {
    for (const VkFormat format : formats) {
        if (formatCan(format, needed)) return format;
    }
    fail("{} lacks an image format that Vulkan requires; update its driver, or try another --device", chosen().name);
}

void Device::waitIdle() const { vkDeviceWaitIdle(*this); }

void Device::setName(VkObjectType type, const void* handle, const std::string& name) const {
    const VkDebugUtilsObjectNameInfoEXT info{.sType = VK_STRUCTURE_TYPE_DEBUG_UTILS_OBJECT_NAME_INFO_EXT,
                                             .objectType = type,
                                             .objectHandle = reinterpret_cast<std::uint64_t>(handle),
                                             .pObjectName = name.c_str()};
    if (setName_) setName_(*this, &info);
}

void Device::beginLabel(VkCommandBuffer commands, const char* name) const {
    const VkDebugUtilsLabelEXT label{.sType = VK_STRUCTURE_TYPE_DEBUG_UTILS_LABEL_EXT, .pLabelName = name};
    if (beginLabel_) beginLabel_(commands, &label);
}

void Device::endLabel(VkCommandBuffer commands) const {
    if (endLabel_) endLabel_(commands);
}

}  // namespace easel::gpu
