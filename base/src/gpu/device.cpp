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
    // All of them, since a student's shader may want any. With robustBufferAccess, a wrong index there cannot crash.
    return offered;
}

std::shared_ptr<VkDevice_T> open(const Candidate& candidate, const VkPhysicalDeviceFeatures& features, bool presents) {
    std::vector<const char*> extensions;
    if (presents) extensions.push_back(VK_KHR_SWAPCHAIN_EXTENSION_NAME);
    const auto offered = listOf<VkExtensionProperties>("list a device's extensions",
                                                       vkEnumerateDeviceExtensionProperties, candidate.handle, nullptr);
    constexpr const char* portabilitySubset = "VK_KHR_portability_subset";  // Where it is offered, it is compulsory.
    if (hasExtension(offered, portabilitySubset)) extensions.push_back(portabilitySubset);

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
      device_(open(chosen(), features_, instance.surface() != VK_NULL_HANDLE)),
      memory_(chosen().handle, device_.get()) {
    vkGetPhysicalDeviceProperties(chosen().handle, &properties_);
    vkGetDeviceQueue(*this, chosen().graphicsFamily, 0, &queue_);
    vkGetDeviceQueue(*this, chosen().presentFamily, 0, &presentQueue_);
    load(instance, "vkSetDebugUtilsObjectNameEXT", setName_);
    load(instance, "vkCmdBeginDebugUtilsLabelEXT", beginLabel_);
    load(instance, "vkCmdEndDebugUtilsLabelEXT", endLabel_);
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
