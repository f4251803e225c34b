#include "gpu/commands.h"

namespace easel::gpu {

CommandPool::CommandPool(const Device& device, VkCommandBufferLevel level) : device_(device), level_(level) {
    const VkCommandPoolCreateInfo info{.sType = VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO,
                                       .flags = VK_COMMAND_POOL_CREATE_TRANSIENT_BIT,
                                       .queueFamilyIndex = device.chosen().graphicsFamily};
    pool_ = {device, vkCreateCommandPool, info, "make a command pool"};
}

void CommandPool::reset() {
    if (used_ > 0) check(vkResetCommandPool(device_, pool_, 0), "reset a command pool");
    used_ = 0;
}

VkCommandBuffer CommandPool::begin(const VkCommandBufferInheritanceInfo* inside) {
    if (used_ == buffers_.size()) {
        const VkCommandBufferAllocateInfo info{.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO,
                                               .commandPool = pool_,
                                               .level = level_,
                                               .commandBufferCount = 1};
        VkCommandBuffer buffer = VK_NULL_HANDLE;
        check(vkAllocateCommandBuffers(device_, &info, &buffer), "make a command buffer");
        buffers_.push_back(buffer);
    }
    VkCommandBufferBeginInfo info{.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO,
                                  .flags = VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT,
                                  .pInheritanceInfo = inside};
    if (inside) info.flags |= VK_COMMAND_BUFFER_USAGE_RENDER_PASS_CONTINUE_BIT;
    check(vkBeginCommandBuffer(buffers_[used_], &info), "start recording commands");
    return buffers_[used_++];
}

Submission::Submission(const Device& device)
    : device_(device),
      pool_(device, VK_COMMAND_BUFFER_LEVEL_PRIMARY),
      fence_(device, vkCreateFence, VkFenceCreateInfo{.sType = VK_STRUCTURE_TYPE_FENCE_CREATE_INFO}, "make a fence") {}

void Submission::wait() {
    if (!pending_) return;
    check(vkWaitForFences(device_, 1, fence_.address(), VK_TRUE, UINT64_MAX), "finish a frame");
    check(vkResetFences(device_, 1, fence_.address()), "reset a fence");
    pending_ = false;
}

VkCommandBuffer Submission::begin() {
    wait();
    pool_.reset();
    return commands_ = pool_.begin();
}

VkCommandBuffer Submission::split() {
    check(vkEndCommandBuffer(commands_), "record commands");
    firstPart_ = commands_;
    return commands_ = pool_.begin();
}

void Submission::submit(VkSemaphore before, VkSemaphore after) {
    VkCommandBuffer firstPart = std::exchange(firstPart_, VK_NULL_HANDLE);
    VkCommandBuffer commands = std::exchange(commands_, VK_NULL_HANDLE);
    check(vkEndCommandBuffer(commands), "record commands");
    const VkPipelineStageFlags waitStage = VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT;
    const VkSubmitInfo info{.sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,
                            .waitSemaphoreCount = before ? 1U : 0U,
                            .pWaitSemaphores = &before,
                            .pWaitDstStageMask = &waitStage,
                            .commandBufferCount = 1,
                            .pCommandBuffers = &commands,
                            .signalSemaphoreCount = after ? 1U : 0U,
                            .pSignalSemaphores = &after};
    const VkSubmitInfo both[] = {
        {.sType = VK_STRUCTURE_TYPE_SUBMIT_INFO, .commandBufferCount = 1, .pCommandBuffers = &firstPart}, info};
    check(vkQueueSubmit(device_.queue(), firstPart ? 2 : 1, firstPart ? both : &info, fence_),
          "send commands to the GPU");
    pending_ = true;
}

OwnedSemaphore makeSemaphore(VkDevice device) {
    return {device, vkCreateSemaphore, VkSemaphoreCreateInfo{.sType = VK_STRUCTURE_TYPE_SEMAPHORE_CREATE_INFO},
            "make a semaphore"};
}

void settle(const Device& device, VkSemaphore semaphore) {
    const VkPipelineStageFlags stage = VK_PIPELINE_STAGE_ALL_COMMANDS_BIT;
    const VkSubmitInfo info{.sType = VK_STRUCTURE_TYPE_SUBMIT_INFO,
                            .waitSemaphoreCount = 1,
                            .pWaitSemaphores = &semaphore,
                            .pWaitDstStageMask = &stage};
    vkQueueSubmit(device.queue(), 1, &info, VK_NULL_HANDLE);
}

void barrier(VkCommandBuffer commands, const Use& before, const Use& after) {
    const VkMemoryBarrier all{
        .sType = VK_STRUCTURE_TYPE_MEMORY_BARRIER, .srcAccessMask = before.access, .dstAccessMask = after.access};
    vkCmdPipelineBarrier(commands, before.stages, after.stages, 0, 1, &all, 0, nullptr, 0, nullptr);
}

void barrier(VkCommandBuffer commands, VkImage image, const VkImageSubresourceRange& range, const Use& before,
             const Use& after) {
    const VkImageMemoryBarrier change{.sType = VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER,
                                      .srcAccessMask = before.access,
                                      .dstAccessMask = after.access,
                                      .oldLayout = before.layout,
                                      .newLayout = after.layout,
                                      .srcQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
                                      .dstQueueFamilyIndex = VK_QUEUE_FAMILY_IGNORED,
                                      .image = image,
                                      .subresourceRange = range};
    vkCmdPipelineBarrier(commands, before.stages, after.stages, 0, 0, nullptr, 0, nullptr, 1, &change);
}

}  // namespace easel::gpu
