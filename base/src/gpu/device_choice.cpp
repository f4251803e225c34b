#include "gpu/device_choice.h"

#include "core/log.h"
#include "core/text.h"

namespace easel::gpu {
namespace {

struct Kind {
    int rank;
    const char* name;
};

// A laptop often lists its slow, integrated GPU first.
Kind kindOf(const Candidate& candidate) {
    switch (candidate.type) {
        case VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU: return {4, "discrete GPU"};
        case VK_PHYSICAL_DEVICE_TYPE_INTEGRATED_GPU: return {3, "integrated GPU"};
        case VK_PHYSICAL_DEVICE_TYPE_VIRTUAL_GPU: return {2, "virtual GPU"};
        case VK_PHYSICAL_DEVICE_TYPE_CPU: return {1, "CPU driver"};
        default: return {0, "unknown kind"};
    }
}

VkDeviceSize largestOwnHeap(VkPhysicalDevice device) {
    VkPhysicalDeviceMemoryProperties memory;
    vkGetPhysicalDeviceMemoryProperties(device, &memory);
    VkDeviceSize largest = 0;
    for (std::uint32_t i = 0; i < memory.memoryHeapCount; ++i) {
        if (memory.memoryHeaps[i].flags & VK_MEMORY_HEAP_DEVICE_LOCAL_BIT)
            largest = std::max(largest, memory.memoryHeaps[i].size);
    }
    return largest;
}

// One family that does both is best; two will do.
void findQueues(Candidate& candidate, VkSurfaceKHR surface) {
    std::uint32_t count = 0;
    vkGetPhysicalDeviceQueueFamilyProperties(candidate.handle, &count, nullptr);
    std::vector<VkQueueFamilyProperties> families(count);
    vkGetPhysicalDeviceQueueFamilyProperties(candidate.handle, &count, families.data());

    std::optional<std::uint32_t> graphics, present;
    for (std::uint32_t i = 0; i < count && !(graphics && graphics == present); ++i) {
        constexpr VkQueueFlags needed = VK_QUEUE_GRAPHICS_BIT | VK_QUEUE_COMPUTE_BIT;
        const bool draws = (families[i].queueFlags & needed) == needed;
        VkBool32 presents = VK_TRUE;
        if (surface && vkGetPhysicalDeviceSurfaceSupportKHR(candidate.handle, i, surface, &presents) < 0)
            presents = VK_FALSE;
        if (draws && (!graphics || presents)) graphics = i;
        if (presents && (!present || draws)) present = i;
    }
    if (!present) candidate.defect = "it cannot show pictures on this display (--headless would work)";
    if (!graphics) candidate.defect = "it has no queue for graphics";
    candidate.graphicsFamily = graphics.value_or(0);
    candidate.presentFamily = present.value_or(0);
    if (graphics) candidate.clockBits = families[*graphics].timestampValidBits;
}

Candidate inspect(VkPhysicalDevice device, VkSurfaceKHR surface) {
    VkPhysicalDeviceProperties properties;
    vkGetPhysicalDeviceProperties(device, &properties);
    Candidate candidate{.handle = device,
                        .name = properties.deviceName,
                        .type = properties.deviceType,
                        .memory = largestOwnHeap(device)};
    findQueues(candidate, surface);
    const auto extensions = listOf<VkExtensionProperties>("list a device's extensions",
                                                          vkEnumerateDeviceExtensionProperties, device, nullptr);
    if (surface && !hasExtension(extensions, VK_KHR_SWAPCHAIN_EXTENSION_NAME)) {
        candidate.defect = "it cannot draw into windows (--headless would work)";
    }
    if (properties.apiVersion < VK_API_VERSION_1_1)
        candidate.defect = "its driver has only Vulkan 1.0, and 1.1 is needed";
    return candidate;
}

bool isWanted(const Candidate& candidate, std::size_t index, const std::string& wanted) {
    // One or two digits are an index; "4070" is a name.
    const bool isIndex =
        !wanted.empty() && wanted.size() <= 2 && wanted.find_first_not_of("0123456789") == std::string::npos;
    return isIndex ? std::stoul(wanted) == index
                   : lowerCase(candidate.name).find(lowerCase(wanted)) != std::string::npos;
}

std::string verdictOn(const Candidate& candidate, bool wanted, const Candidate* best) {
    if (&candidate == best) return "chosen";
    if (!candidate.defect.empty()) return "unusable: " + candidate.defect;
    if (!wanted || !best) return "passed over: it is not the one that --device names";
    if (candidate.type != best->type)
        return fmt::format("passed over: the {} is likely to be faster", kindOf(*best).name);
    return candidate.memory < best->memory ? "passed over: it has less memory"
                                           : "passed over: an equal one comes first";
}

}  // namespace

std::vector<Candidate> listCandidates(const Instance& instance) {
    // With drivers installed for hardware that is absent, the loader reports a failure, not an empty list.
    std::uint32_t count = 0;
    if (vkEnumeratePhysicalDevices(instance, &count, nullptr) == VK_ERROR_INITIALIZATION_FAILED) return {};
    std::vector<Candidate> candidates;
    for (VkPhysicalDevice device :
         listOf<VkPhysicalDevice>("list the GPUs", vkEnumeratePhysicalDevices, VkInstance{instance})) {
        candidates.push_back(inspect(device, instance.surface()));
    }
    return candidates;
}

DeviceChoice chooseDevice(const std::vector<Candidate>& candidates, const std::string& wanted) {
    const auto score = [](const Candidate& candidate) { return std::pair(kindOf(candidate).rank, candidate.memory); };
    const Candidate* best = nullptr;
    for (std::size_t i = 0; i < candidates.size(); ++i) {
        const Candidate& candidate = candidates[i];
        if (candidate.defect.empty() && isWanted(candidate, i, wanted) && (!best || score(candidate) > score(*best)))
            best = &candidate;
    }
    std::vector<std::string> lines;
    for (std::size_t i = 0; i < candidates.size(); ++i) {
        const Candidate& candidate = candidates[i];
        lines.push_back(fmt::format("  device {}: {} ({}), {}", i, candidate.name, kindOf(candidate).name,
                                    verdictOn(candidate, isWanted(candidate, i, wanted), best)));
    }
    return {best ? std::optional(*best) : std::nullopt, join(lines, "\n")};
}

}  // namespace easel::gpu
