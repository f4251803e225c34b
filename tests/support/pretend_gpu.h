// Makes the CPU driver pose as another GPU, or fail. The test program defines some of Vulkan's functions itself, so
// Easel's calls come here first, and then go on to the validation layer and the driver.
#pragma once

#include <vulkan/vulkan.h>

#include <functional>
#include <set>
#include <string>

namespace easel::test {

/// While one of these lives, Vulkan behaves as it says.
struct PretendGpu {
    PretendGpu();
    PretendGpu(const PretendGpu&) = delete;
    ~PretendGpu();

    bool hasNoFeatures = false;        ///< None of the optional ones, and no clock.
    bool hasLeastLimits = false;       ///< The smallest sizes and the largest alignments that Vulkan allows.
    std::set<VkFormat> lacks;          ///< Formats that can do nothing.
    bool filtersFloat32 = true;        ///< And blends it.
    bool hasOwnMemory = false;         ///< A heap that the CPU cannot see, and one that it sees only through flushes.
    bool ownMemoryIsFull = false;      ///< The first of those.
    bool presentsApart = false;        ///< On a queue family of its own.
    bool hasPlainWindow = true;        ///< False offers sRGB formats only, and leaves the size to the program.
    bool isPortabilitySubset = false;  ///< As on MoltenVK: no points of polygons.
    bool draws = true;                 ///< False drops draws and dispatches, which spares compiling their shaders.
    /// Asked at each call that can fail, with its name. Anything but `VK_SUCCESS` is returned in its place.
    std::function<VkResult(const std::string&)> failure;

    int liveObjects = 0;         ///< Made and not yet destroyed.
    std::set<std::string> seen;  ///< What Easel did about the above, such as "flush".
};

/// Whether the real driver has geometry and tessellation stages.
bool driverHasAllStages();

}  // namespace easel::test
