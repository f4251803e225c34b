// Which GPU to use, and why not the others.
#pragma once

#include "gpu/instance.h"

#include <optional>
#include <string>

namespace easel::gpu {

/// What matters about a device when choosing.
struct Candidate {
    VkPhysicalDevice handle = VK_NULL_HANDLE;
    std::string name;
    VkPhysicalDeviceType type = VK_PHYSICAL_DEVICE_TYPE_OTHER;
    VkDeviceSize memory = 0;
    std::uint32_t graphicsFamily = 0;
    std::uint32_t presentFamily = 0;
    std::uint32_t clockBits = 0;  ///< Of the graphics queue's timestamps; 0 if it has none.
    std::string defect;           ///< Why it cannot be used at all; empty if it can.
};

/// The outcome.
struct DeviceChoice {
    std::optional<Candidate> chosen;
    std::string report;  ///< A line per device, with the verdict on it.
};

/// Looks at every device.
std::vector<Candidate> listCandidates(const Instance& instance);

/// Takes the best usable one. `wanted`, unless empty, is an index or a part of a name.
DeviceChoice chooseDevice(const std::vector<Candidate>& candidates, const std::string& wanted);

}  // namespace easel::gpu
