// Command buffers, and what orders their work.
#pragma once

#include "gpu/resources.h"

namespace easel::gpu {

/// Command buffers of one level, for one thread at a time. They are reused, not freed.
class CommandPool {
public:
    CommandPool(const Device& device, VkCommandBufferLevel level);

    /// Takes back every buffer. The GPU must be done with them.
    void reset();
    /// A buffer that is ready to record. A secondary one needs the render pass that it will run in.
    VkCommandBuffer begin(const VkCommandBufferInheritanceInfo* inside = nullptr);

private:
    VkDevice device_;
    VkCommandBufferLevel level_;
    OwnedCommandPool pool_;
    std::vector<VkCommandBuffer> buffers_;
    std::size_t used_ = 0;
};

/// One primary command buffer that is recorded, submitted and waited for, again and again.
class Submission {
public:
    explicit Submission(const Device& device);

    /// Waits until the last submission, if any, is done.
    void wait();
    /// Waits, and then starts recording.
    VkCommandBuffer begin();
    /// What is being recorded; null between `submit` and `begin`.
    VkCommandBuffer commands() const { return commands_; }
    /// Goes on in a second command buffer, so that what is recorded so far need not wait for `before`.
    VkCommandBuffer split();
    /// Sends it off. Colour output waits for `before`, and `after` is signalled at the end.
    void submit(VkSemaphore before = VK_NULL_HANDLE, VkSemaphore after = VK_NULL_HANDLE);

private:
    const Device& device_;
    CommandPool pool_;
    OwnedFence fence_;
    VkCommandBuffer commands_ = VK_NULL_HANDLE;
    VkCommandBuffer firstPart_ = VK_NULL_HANDLE;
    bool pending_ = false;
};

/// A new semaphore.
OwnedSemaphore makeSemaphore(VkDevice device);

/// Uses up a signal that nothing else will wait for, so that the semaphore may be destroyed. It never throws.
void settle(const Device& device, VkSemaphore semaphore);

/// One side of a barrier: who uses a resource, how, and in which layout if it is an image.
struct Use {
    VkPipelineStageFlags stages;
    VkAccessFlags access;
    VkImageLayout layout = VK_IMAGE_LAYOUT_UNDEFINED;
};

constexpr Use copyFrom{VK_PIPELINE_STAGE_TRANSFER_BIT, VK_ACCESS_TRANSFER_READ_BIT,
                       VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL};
constexpr Use copyInto{VK_PIPELINE_STAGE_TRANSFER_BIT, VK_ACCESS_TRANSFER_WRITE_BIT,
                       VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL};
constexpr Use sampling{VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, VK_ACCESS_SHADER_READ_BIT,
                       VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL};
constexpr Use cpuRead{VK_PIPELINE_STAGE_HOST_BIT, VK_ACCESS_HOST_READ_BIT};
constexpr Use storage{VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, VK_ACCESS_SHADER_READ_BIT | VK_ACCESS_SHADER_WRITE_BIT,
                      VK_IMAGE_LAYOUT_GENERAL};
/// Whatever came before, for an image that was left ready for sampling.
constexpr Use earlierSampledUse{VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, VK_ACCESS_MEMORY_WRITE_BIT, sampling.layout};
/// Whatever came before; an image's contents are dropped.
constexpr Use anyEarlierUse{VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, VK_ACCESS_MEMORY_WRITE_BIT};

/// A barrier for all memory.
void barrier(VkCommandBuffer commands, const Use& before, const Use& after);

/// A barrier and a change of layout for some of an image.
void barrier(VkCommandBuffer commands, VkImage image, const VkImageSubresourceRange& range, const Use& before,
             const Use& after);

}  // namespace easel::gpu
