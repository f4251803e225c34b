#include "support/pretend_gpu.h"

#include "gpu/device.h"

#include <dlfcn.h>

#include <cstring>
#include <map>
#include <mutex>

#define REAL(name) reinterpret_cast<PFN_##name>(realFunction(#name))

namespace easel::test {
namespace {

PretendGpu* pretended = nullptr;
std::mutex pretendedMutex;  // Several threads record.

// Memory that is not coherent: the program gets a copy, and only a flush or an invalidation crosses over.
struct Mapping {
    std::vector<char> copy;
    char* real = nullptr;
};
std::map<VkDeviceMemory, Mapping> mappings;

void* realFunction(const char* name) { return dlsym(RTLD_NEXT, name); }

bool is(bool PretendGpu::*trait) { return pretended && pretended->*trait; }

bool isNot(bool PretendGpu::*trait) { return pretended && !(pretended->*trait); }

void see(const char* what) { pretended->seen.insert(what); }

VkResult failureOf(const char* name) {
    const std::lock_guard lock(pretendedMutex);
    return pretended && pretended->failure ? pretended->failure(name) : VK_SUCCESS;
}

VkResult countMade(VkResult result) {
    if (pretended && result == VK_SUCCESS) ++pretended->liveObjects;
    return result;
}

void countGone(const void* handle) {
    if (pretended && handle) --pretended->liveObjects;
}

void cross(const VkMappedMemoryRange& range, bool toGpu) {
    Mapping& mapping = mappings.at(range.memory);
    if (range.offset % 256 != 0 || range.size % 256 != 0 || range.offset + range.size > mapping.copy.size())
        return see("a bad range");
    char *copy = &mapping.copy[range.offset], *real = mapping.real + range.offset;
    std::memcpy(toGpu ? real : copy, toGpu ? copy : real, range.size);
    see(toGpu ? "flush" : "invalidate");
}

}  // namespace

PretendGpu::PretendGpu() { pretended = this; }

PretendGpu::~PretendGpu() { pretended = nullptr; }

bool driverHasAllStages() {
    const gpu::Instance instance({}, false);
    const VkPhysicalDeviceFeatures features = gpu::Device(instance, "").features();
    return features.geometryShader && features.tessellationShader;
}

// NOLINTBEGIN(bugprone-macro-parentheses,readability-inconsistent-declaration-parameter-name)
extern "C" {

#define FAIL_IF_ASKED \
    if (const VkResult failure = failureOf(__func__)) return failure

#define DESTROYER(Name)                                                                        \
    void vkDestroy##Name(VkDevice device, Vk##Name handle, const VkAllocationCallbacks* own) { \
        countGone(handle);                                                                     \
        REAL(vkDestroy##Name)(device, handle, own);                                            \
    }

#define OBJECT(Name)                                                                                             \
    VkResult vkCreate##Name(VkDevice device, const Vk##Name##CreateInfo* info, const VkAllocationCallbacks* own, \
                            Vk##Name* made) {                                                                    \
        FAIL_IF_ASKED;                                                                                           \
        return countMade(REAL(vkCreate##Name)(device, info, own, made));                                         \
    }                                                                                                            \
    DESTROYER(Name)

#define PIPELINES(Kind)                                                                                            \
    VkResult vkCreate##Kind##Pipelines(VkDevice device, VkPipelineCache cache, uint32_t count,                     \
                                       const Vk##Kind##PipelineCreateInfo* info, const VkAllocationCallbacks* own, \
                                       VkPipeline* made) {                                                         \
        FAIL_IF_ASKED;                                                                                             \
        return countMade(REAL(vkCreate##Kind##Pipelines)(device, cache, count, info, own, made));                  \
    }

#define FALLIBLE(name, parameters, arguments) \
    VkResult name parameters {                \
        FAIL_IF_ASKED;                        \
        return REAL(name) arguments;          \
    }

// clang-format off
OBJECT(Buffer) OBJECT(CommandPool) OBJECT(DescriptorPool) OBJECT(DescriptorSetLayout) OBJECT(Fence) OBJECT(Framebuffer)
OBJECT(Image) OBJECT(ImageView) OBJECT(PipelineCache) OBJECT(PipelineLayout) OBJECT(QueryPool) OBJECT(RenderPass)
OBJECT(Sampler) OBJECT(Semaphore) OBJECT(ShaderModule) PIPELINES(Graphics) PIPELINES(Compute)
DESTROYER(Pipeline) DESTROYER(SwapchainKHR)
FALLIBLE(vkCreateInstance, (const VkInstanceCreateInfo* a, const VkAllocationCallbacks* b, VkInstance* c), (a, b, c))
FALLIBLE(vkAllocateCommandBuffers, (VkDevice a, const VkCommandBufferAllocateInfo* b, VkCommandBuffer* c), (a, b, c))
FALLIBLE(vkAllocateDescriptorSets, (VkDevice a, const VkDescriptorSetAllocateInfo* b, VkDescriptorSet* c), (a, b, c))
FALLIBLE(vkBindBufferMemory, (VkDevice a, VkBuffer b, VkDeviceMemory c, VkDeviceSize d), (a, b, c, d))
FALLIBLE(vkBindImageMemory, (VkDevice a, VkImage b, VkDeviceMemory c, VkDeviceSize d), (a, b, c, d))
FALLIBLE(vkBeginCommandBuffer, (VkCommandBuffer a, const VkCommandBufferBeginInfo* b), (a, b))
FALLIBLE(vkEndCommandBuffer, (VkCommandBuffer a), (a))
FALLIBLE(vkQueueSubmit, (VkQueue a, uint32_t b, const VkSubmitInfo* c, VkFence d), (a, b, c, d))
FALLIBLE(vkGetSwapchainImagesKHR, (VkDevice a, VkSwapchainKHR b, uint32_t* c, VkImage* d), (a, b, c, d))
FALLIBLE(vkAcquireNextImageKHR, (VkDevice a, VkSwapchainKHR b, uint64_t c, VkSemaphore d, VkFence e, uint32_t* f), (a, b, c, d, e, f))
    // clang-format on

    // These two do their work even when they fail: a lost device is idle, and a present still waits for its semaphore.
    VkResult vkWaitForFences(VkDevice device, uint32_t count, const VkFence* fences, VkBool32 all, uint64_t timeout) {
    const VkResult result = REAL(vkWaitForFences)(device, count, fences, all, timeout);
    FAIL_IF_ASKED;
    return result;
}

VkResult vkQueuePresentKHR(VkQueue queue, const VkPresentInfoKHR* info) {
    const VkResult result = REAL(vkQueuePresentKHR)(queue, info);
    FAIL_IF_ASKED;
    return result;
}

void vkCmdDrawIndexed(VkCommandBuffer commands, uint32_t a, uint32_t b, uint32_t c, int32_t d, uint32_t e) {
    static const auto real = REAL(vkCmdDrawIndexed);
    if (!isNot(&PretendGpu::draws)) real(commands, a, b, c, d, e);
}

void vkCmdDispatch(VkCommandBuffer commands, uint32_t x, uint32_t y, uint32_t z) {
    if (!isNot(&PretendGpu::draws)) REAL(vkCmdDispatch)(commands, x, y, z);
}

void vkGetPhysicalDeviceFeatures(VkPhysicalDevice device, VkPhysicalDeviceFeatures* features) {
    REAL(vkGetPhysicalDeviceFeatures)(device, features);
    if (is(&PretendGpu::hasNoFeatures)) *features = {.robustBufferAccess = VK_TRUE};
}

void vkGetPhysicalDeviceProperties(VkPhysicalDevice device, VkPhysicalDeviceProperties* properties) {
    REAL(vkGetPhysicalDeviceProperties)(device, properties);
    VkPhysicalDeviceLimits& limits = properties->limits;
    if (is(&PretendGpu::hasOwnMemory)) {
        properties->deviceType = VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU;
        limits.nonCoherentAtomSize = 256;
    }
    if (!is(&PretendGpu::hasLeastLimits)) return;
    limits.maxImageDimension2D = limits.maxImageDimensionCube = limits.maxFramebufferWidth =
        limits.maxFramebufferHeight = 4096;
    limits.minUniformBufferOffsetAlignment = limits.minStorageBufferOffsetAlignment = 256;
    limits.maxPerStageDescriptorSamplers = limits.maxPerStageDescriptorSampledImages = 16;
    limits.maxPerStageDescriptorStorageBuffers = limits.maxPerStageDescriptorStorageImages = 4;
    limits.maxVertexInputAttributes = limits.maxVertexInputBindings = 16;
    limits.maxUniformBufferRange = 16384;
    limits.maxComputeWorkGroupInvocations = 128;
    limits.framebufferColorSampleCounts = limits.framebufferDepthSampleCounts = 1 | 4;
}

void vkGetPhysicalDeviceFormatProperties(VkPhysicalDevice device, VkFormat format, VkFormatProperties* properties) {
    REAL(vkGetPhysicalDeviceFormatProperties)(device, format, properties);
    if (pretended && pretended->lacks.contains(format)) *properties = {};
    if (isNot(&PretendGpu::filtersFloat32) && format == VK_FORMAT_R32G32B32A32_SFLOAT)
        properties->optimalTilingFeatures &=
            ~(VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT | VK_FORMAT_FEATURE_COLOR_ATTACHMENT_BLEND_BIT);
}

void vkGetPhysicalDeviceMemoryProperties(VkPhysicalDevice device, VkPhysicalDeviceMemoryProperties* memory) {
    REAL(vkGetPhysicalDeviceMemoryProperties)(device, memory);
    if (!is(&PretendGpu::hasOwnMemory)) return;
    *memory = {2,
               {{VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT, 0},
                {VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_CACHED_BIT, 1}},
               2,
               {{256 << 20, VK_MEMORY_HEAP_DEVICE_LOCAL_BIT}, {256 << 20, 0}}};
}

void vkGetBufferMemoryRequirements(VkDevice device, VkBuffer buffer, VkMemoryRequirements* needs) {
    REAL(vkGetBufferMemoryRequirements)(device, buffer, needs);
    if (is(&PretendGpu::hasOwnMemory)) needs->memoryTypeBits = 3;
}

void vkGetImageMemoryRequirements(VkDevice device, VkImage image, VkMemoryRequirements* needs) {
    REAL(vkGetImageMemoryRequirements)(device, image, needs);
    if (is(&PretendGpu::hasOwnMemory)) needs->memoryTypeBits = 3;
}

VkResult vkAllocateMemory(VkDevice device, const VkMemoryAllocateInfo* wanted, const VkAllocationCallbacks* own,
                          VkDeviceMemory* made) {
    FAIL_IF_ASKED;
    VkMemoryAllocateInfo info = *wanted;
    if (is(&PretendGpu::ownMemoryIsFull) && info.memoryTypeIndex == 0) return VK_ERROR_OUT_OF_DEVICE_MEMORY;
    if (is(&PretendGpu::hasOwnMemory)) info.memoryTypeIndex = 0;
    const VkResult result = countMade(REAL(vkAllocateMemory)(device, &info, own, made));
    if (is(&PretendGpu::hasOwnMemory) && wanted->memoryTypeIndex == 1)
        mappings[*made].copy.assign(info.allocationSize, 0x55);
    return result;
}

void vkFreeMemory(VkDevice device, VkDeviceMemory memory, const VkAllocationCallbacks* own) {
    countGone(memory);
    mappings.erase(memory);
    REAL(vkFreeMemory)(device, memory, own);
}

VkResult vkMapMemory(VkDevice device, VkDeviceMemory memory, VkDeviceSize offset, VkDeviceSize size,
                     VkMemoryMapFlags flags, void** bytes) {
    FAIL_IF_ASKED;
    const VkResult result = REAL(vkMapMemory)(device, memory, offset, size, flags, bytes);
    if (!is(&PretendGpu::hasOwnMemory)) return result;
    if (!mappings.contains(memory)) return VK_ERROR_MEMORY_MAP_FAILED;
    mappings[memory].real = static_cast<char*>(std::exchange(*bytes, mappings[memory].copy.data()));
    return result;
}

VkResult vkFlushMappedMemoryRanges(VkDevice device, uint32_t count, const VkMappedMemoryRange* ranges) {
    if (is(&PretendGpu::hasOwnMemory)) cross(*ranges, true);
    return REAL(vkFlushMappedMemoryRanges)(device, count, ranges);
}

VkResult vkInvalidateMappedMemoryRanges(VkDevice device, uint32_t count, const VkMappedMemoryRange* ranges) {
    if (is(&PretendGpu::hasOwnMemory)) cross(*ranges, false);
    return REAL(vkInvalidateMappedMemoryRanges)(device, count, ranges);
}

void vkGetPhysicalDeviceQueueFamilyProperties(VkPhysicalDevice device, uint32_t* count,
                                              VkQueueFamilyProperties* families) {
    REAL(vkGetPhysicalDeviceQueueFamilyProperties)(device, count, families);
    if (is(&PretendGpu::hasNoFeatures) && families) families[0].timestampValidBits = 0;
    if (!is(&PretendGpu::presentsApart)) return;
    *count = 2;
    if (families) families[1] = {.queueFlags = VK_QUEUE_TRANSFER_BIT, .queueCount = 1};
}

VkResult vkGetPhysicalDeviceSurfaceSupportKHR(VkPhysicalDevice device, uint32_t family, VkSurfaceKHR surface,
                                              VkBool32* presents) {
    const VkResult result = REAL(vkGetPhysicalDeviceSurfaceSupportKHR)(device, 0, surface, presents);
    if (is(&PretendGpu::presentsApart)) *presents = family;
    return result;
}

void vkGetDeviceQueue(VkDevice device, uint32_t family, uint32_t index, VkQueue* queue) {
    if (family == 1) see("the present queue");
    REAL(vkGetDeviceQueue)(device, 0, index, queue);
}

VkResult vkEnumerateDeviceExtensionProperties(VkPhysicalDevice device, const char* layer, uint32_t* count,
                                              VkExtensionProperties* all) {
    const VkResult result = REAL(vkEnumerateDeviceExtensionProperties)(device, layer, count, all);
    if (!is(&PretendGpu::isPortabilitySubset)) return result;
    if (all) all[*count] = {"VK_KHR_portability_subset", 1};
    ++*count;
    return result;
}

void vkGetPhysicalDeviceFeatures2(VkPhysicalDevice device, VkPhysicalDeviceFeatures2* features) {
    if (!is(&PretendGpu::isPortabilitySubset)) return REAL(vkGetPhysicalDeviceFeatures2)(device, features);
    auto& subset = *static_cast<gpu::PortabilityFeatures*>(features->pNext);
    subset.offered.fill(VK_TRUE);
    subset.offered[subset.PointPolygons] = VK_FALSE;
}

VkResult vkCreateDevice(VkPhysicalDevice device, const VkDeviceCreateInfo* wanted, const VkAllocationCallbacks* own,
                        VkDevice* made) {
    FAIL_IF_ASKED;
    VkDeviceCreateInfo info = *wanted;
    if (std::exchange(info.queueCreateInfoCount, 1) == 2) see("two queues");
    if (is(&PretendGpu::isPortabilitySubset) && info.enabledExtensionCount > 0) {
        const auto* subset = static_cast<const gpu::PortabilityFeatures*>(std::exchange(info.pNext, nullptr));
        if (subset && subset->offered[subset->ComparisonSamplers]) see("comparison samplers");
        see(info.ppEnabledExtensionNames[--info.enabledExtensionCount]);
    }
    return REAL(vkCreateDevice)(device, &info, own, made);
}

VkResult vkGetPhysicalDeviceSurfaceFormatsKHR(VkPhysicalDevice device, VkSurfaceKHR surface, uint32_t* count,
                                              VkSurfaceFormatKHR* formats) {
    FAIL_IF_ASKED;
    if (!isNot(&PretendGpu::hasPlainWindow))
        return REAL(vkGetPhysicalDeviceSurfaceFormatsKHR)(device, surface, count, formats);
    *count = 1;
    if (formats) *formats = {VK_FORMAT_B8G8R8A8_SRGB, VK_COLOR_SPACE_SRGB_NONLINEAR_KHR};
    return VK_SUCCESS;
}

VkResult vkGetPhysicalDeviceSurfaceCapabilitiesKHR(VkPhysicalDevice device, VkSurfaceKHR surface,
                                                   VkSurfaceCapabilitiesKHR* offered) {
    FAIL_IF_ASKED;
    const VkResult result = REAL(vkGetPhysicalDeviceSurfaceCapabilitiesKHR)(device, surface, offered);
    if (!isNot(&PretendGpu::hasPlainWindow)) return result;
    offered->currentExtent = {UINT32_MAX, UINT32_MAX};
    offered->minImageExtent = {1, 1};
    offered->maxImageExtent = {4096, 4096};
    return result;
}

VkResult vkCreateSwapchainKHR(VkDevice device, const VkSwapchainCreateInfoKHR* wanted, const VkAllocationCallbacks* own,
                              VkSwapchainKHR* made) {
    FAIL_IF_ASKED;
    VkSwapchainCreateInfoKHR info = *wanted;
    if (std::exchange(info.imageSharingMode, VK_SHARING_MODE_EXCLUSIVE) == VK_SHARING_MODE_CONCURRENT)
        see("shared images");
    if (pretended && info.oldSwapchain) see("a new swapchain");
    return countMade(REAL(vkCreateSwapchainKHR)(device, &info, own, made));
}
}
// NOLINTEND(bugprone-macro-parentheses,readability-inconsistent-declaration-parameter-name)

}  // namespace easel::test
