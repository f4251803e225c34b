#pragma once

#include "gpu/device_choice.h"
#include "gpu/memory.h"

#include <array>
#include <initializer_list>

namespace easel::gpu {

/// What a driver on top of Metal may lack. Vulkan's own structure for it is in a header that not every system has.
struct PortabilityFeatures {
    VkStructureType type = static_cast<VkStructureType>(1000163000);
    void* next = nullptr;
    std::array<VkBool32, 15> offered{};

    static constexpr const char* extension = "VK_KHR_portability_subset";
    /// Places in `offered`.
    enum Feature { ComparisonSamplers = 6, PointPolygons = 7, Interpolation = 10, Isolines = 11, PointMode = 12 };
};

/// The chosen GPU: its queues, limits and memory. Everything made from it must be gone before it is.
class Device {
public:
    /// Chooses and opens a device, or throws with the reason for each. See `chooseDevice` for `wanted`.
    Device(const Instance& instance, const std::string& wanted);

    operator VkDevice() const { return device_.get(); }
    /// The device that was chosen.
    const Candidate& chosen() const { return *choice_.chosen; }
    /// A line on each device.
    const std::string& choiceReport() const { return choice_.report; }
    const VkPhysicalDeviceProperties& properties() const { return properties_; }
    const VkPhysicalDeviceLimits& limits() const { return properties_.limits; }
    /// The optional features that are switched on.
    const VkPhysicalDeviceFeatures& features() const { return features_; }
    /// Whether it has something that only a driver on top of Metal may lack.
    bool has(PortabilityFeatures::Feature feature) const { return !portability_ || portability_->offered[feature]; }
    /// Whether triangles can be drawn in this way.
    bool canDraw(VkPolygonMode mode) const;
    VkQueue queue() const { return queue_; }
    VkQueue presentQueue() const { return presentQueue_; }
    MemoryAllocator& memory() { return memory_; }

    /// Whether images of a format can do all of `needed`.
    bool formatCan(VkFormat format, VkFormatFeatureFlags needed) const;
    /// Throws if something of this size cannot be drawn into.
    void checkPictureSize(VkExtent2D size) const;
    /// The first of `formats` that can do all of `needed`, or an error.
    VkFormat firstFormat(std::initializer_list<VkFormat> formats, VkFormatFeatureFlags needed) const;
    /// Waits until the GPU has done everything. It never throws, since destructors call it.
    void waitIdle() const;

    /// Names an object for RenderDoc and the validation layer.
    void setName(VkObjectType type, const void* handle, const std::string& name) const;
    /// Starts a named stretch of commands.
    void beginLabel(VkCommandBuffer commands, const char* name) const;
    /// Ends it.
    void endLabel(VkCommandBuffer commands) const;

private:
    DeviceChoice choice_;
    VkPhysicalDeviceProperties properties_{};
    VkPhysicalDeviceFeatures features_{};
    std::optional<PortabilityFeatures> portability_;
    std::shared_ptr<VkDevice_T> device_;
    MemoryAllocator memory_;
    VkQueue queue_ = VK_NULL_HANDLE;
    VkQueue presentQueue_ = VK_NULL_HANDLE;
    PFN_vkSetDebugUtilsObjectNameEXT setName_ = nullptr;
    PFN_vkCmdBeginDebugUtilsLabelEXT beginLabel_ = nullptr;
    PFN_vkCmdEndDebugUtilsLabelEXT endLabel_ = nullptr;
};

}  // namespace easel::gpu
