// The Vulkan under Easel, for a course that teaches it. No other header of Easel includes this one.
#pragma once

#include <easel/canvas.h>

#include <vulkan/vulkan.h>

#include <filesystem>
#include <functional>

namespace easel {

/// Easel's own objects. They stay the same for the whole run, and are not yours to destroy.
struct VulkanContext {
    VkInstance instance;              ///< Of Vulkan 1.1.
    VkPhysicalDevice physicalDevice;  ///< The chosen GPU.
    VkDevice device;                  ///< Opened with all that it has of `VkPhysicalDeviceFeatures`.
    VkQueue queue;                    ///< For graphics and compute. Use it only inside a hook.
    std::uint32_t queueFamily;        ///< Of `queue`.
    VkRenderPass renderPass;          ///< The screen's: one subpass, with one sRGB colour attachment and depth.
    VkSampleCountFlagBits samples;    ///< Of `renderPass`.
    std::uint32_t framesInFlight;     ///< What a frame uses may be changed again this many frames later.
};

/// Call it in any hook.
VulkanContext vulkanContext();

/// Calls `record` with the frame's command buffer, inside the screen's render pass and in order with the other draws.
/// The viewport and scissor are set, with +Y up. It runs after the `draw` hook has returned, so capture by value.
void recordInPass(Canvas& canvas, std::function<void(VkCommandBuffer)> record);

/// The same outside any render pass, in order with the other passes. The barriers are yours to place.
void recordBetweenPasses(Canvas& canvas, std::function<void(VkCommandBuffer)> record);

/// Calls `destroy` when the GPU is idle for the last time, just before the device goes. The latest is called first.
void atVulkanShutdown(std::function<void()> destroy);

/// Compiles a GLSL file by Vulkan's own rules, with nothing added or changed, or throws. Its extension names the stage.
std::vector<std::uint32_t> compileToSpirv(const std::filesystem::path& file);

}  // namespace easel
