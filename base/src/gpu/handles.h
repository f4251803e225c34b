// Ownership of Vulkan objects, and errors from Vulkan calls.
#pragma once

#include <vulkan/vulkan.h>

#include <cstdint>
#include <utility>
#include <vector>

namespace easel::gpu {

/// Throws if a call failed. `doing` completes "Vulkan could not ...".
void check(VkResult result, const char* doing);

/// Owns one Vulkan object, and destroys it. It converts to the plain handle.
template <class Handle, auto Destroy>
class Owned {
public:
    Owned() = default;
    Owned(VkDevice device, Handle handle) : device_(device), handle_(handle) {}
    /// Makes the object with a function of the usual form, such as `vkCreateFence`.
    template <class Create, class Info>
    Owned(VkDevice device, Create create, const Info& info, const char* doing) : device_(device) {
        check(create(device, &info, nullptr, &handle_), doing);
    }
    Owned(Owned&& other) noexcept { *this = std::move(other); }
    Owned& operator=(Owned&& other) noexcept {
        std::swap(device_, other.device_);
        std::swap(handle_, other.handle_);
        return *this;
    }
    ~Owned() {
        if (handle_ != VK_NULL_HANDLE) Destroy(device_, handle_, nullptr);
    }

    operator Handle() const { return handle_; }
    /// For calls that take an array of handles.
    const Handle* address() const { return &handle_; }

private:
    VkDevice device_ = VK_NULL_HANDLE;
    Handle handle_ = VK_NULL_HANDLE;
};

using OwnedBuffer = Owned<VkBuffer, vkDestroyBuffer>;
using OwnedCommandPool = Owned<VkCommandPool, vkDestroyCommandPool>;
using OwnedDescriptorPool = Owned<VkDescriptorPool, vkDestroyDescriptorPool>;
using OwnedFence = Owned<VkFence, vkDestroyFence>;
using OwnedFramebuffer = Owned<VkFramebuffer, vkDestroyFramebuffer>;
using OwnedImage = Owned<VkImage, vkDestroyImage>;
using OwnedImageView = Owned<VkImageView, vkDestroyImageView>;
using OwnedMemory = Owned<VkDeviceMemory, vkFreeMemory>;
using OwnedPipeline = Owned<VkPipeline, vkDestroyPipeline>;
using OwnedPipelineCache = Owned<VkPipelineCache, vkDestroyPipelineCache>;
using OwnedPipelineLayout = Owned<VkPipelineLayout, vkDestroyPipelineLayout>;
using OwnedRenderPass = Owned<VkRenderPass, vkDestroyRenderPass>;
using OwnedSampler = Owned<VkSampler, vkDestroySampler>;
using OwnedSemaphore = Owned<VkSemaphore, vkDestroySemaphore>;
using OwnedSetLayout = Owned<VkDescriptorSetLayout, vkDestroyDescriptorSetLayout>;
using OwnedShader = Owned<VkShaderModule, vkDestroyShaderModule>;
using OwnedSwapchain = Owned<VkSwapchainKHR, vkDestroySwapchainKHR>;

/// Runs one of Vulkan's "ask for the count, then for the list" calls.
template <class Item, class Query, class... Arguments>
std::vector<Item> listOf(const char* doing, Query query, Arguments... arguments) {
    std::uint32_t count = 0;
    check(query(arguments..., &count, nullptr), doing);
    std::vector<Item> items(count);
    if (count > 0) check(query(arguments..., &count, items.data()), doing);
    items.resize(count);
    return items;
}

/// A container's size, as Vulkan counts.
template <class Container>
std::uint32_t countOf(const Container& container) {
    return static_cast<std::uint32_t>(std::size(container));
}

}  // namespace easel::gpu
