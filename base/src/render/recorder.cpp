#include "render/recorder.h"

#include "core/thread_pool.h"
#include "gpu/pipelines.h"

#include <algorithm>

namespace easel {
namespace {

void recordDraws(VkCommandBuffer commands, const PassCommands& pass, std::span<const DrawCall> draws) {
    gpu::setViewport(commands, pass.target.size);
    vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pass.layout, 0, 1, &pass.frameSet, 1,
                            &pass.passOffset);
    const DrawCall* last = nullptr;
    for (const DrawCall& draw : draws) {
        if (!last || draw.pipeline != last->pipeline)
            vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, draw.pipeline);
        if (!last || draw.textures != last->textures) {
            vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pass.layout, 1, 1, &draw.textures, 0,
                                    nullptr);
        }
        if (!last || draw.mesh != last->mesh) {
            const VkDeviceSize start = 0;
            vkCmdBindVertexBuffers(commands, 0, 1, draw.mesh->buffer.handle.address(), &start);
            vkCmdBindIndexBuffer(commands, draw.mesh->buffer.handle, draw.mesh->indexOffset, VK_INDEX_TYPE_UINT32);
        }
        vkCmdPushConstants(commands, pass.layout, gpu::pushConstantStages, 0, sizeof draw.material, &draw.material);
        vkCmdDrawIndexed(commands, draw.mesh->indexCount, draw.instanceCount, 0, 0, draw.firstInstance);
        last = &draw;
    }
}

}  // namespace

void Recorder::reset() {
    for (gpu::CommandPool& pool : pools_) pool.reset();
}

std::size_t Recorder::record(VkCommandBuffer primary, const PassCommands& pass) {
    constexpr std::size_t fewestDrawsPerThread = 16;
    const std::size_t slices = std::min<std::size_t>(threadCount(), pass.draws.size() / fewestDrawsPerThread);
    const VkClearColorValue background{{pass.background.r, pass.background.g, pass.background.b, 1}};
    if (slices <= 1) {
        // Inline, where the validation layer sees hazards that it misses in secondary buffers.
        gpu::beginPass(primary, pass.target, background, VK_SUBPASS_CONTENTS_INLINE);
        recordDraws(primary, pass, pass.draws);
        vkCmdEndRenderPass(primary);
        return 0;
    }

    while (pools_.size() < slices) pools_.emplace_back(device_, VK_COMMAND_BUFFER_LEVEL_SECONDARY);
    secondaries_.resize(slices);
    const VkCommandBufferInheritanceInfo inside{.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_INHERITANCE_INFO,
                                                .renderPass = pass.target.pass,
                                                .framebuffer = pass.target.framebuffer};
    parallelFor(slices, [&](std::size_t slice) {
        const std::size_t first = pass.draws.size() * slice / slices, end = pass.draws.size() * (slice + 1) / slices;
        secondaries_[slice] = pools_[slice].begin(&inside);
        recordDraws(secondaries_[slice], pass, pass.draws.subspan(first, end - first));
        gpu::check(vkEndCommandBuffer(secondaries_[slice]), "record commands");
    });
    gpu::beginPass(primary, pass.target, background, VK_SUBPASS_CONTENTS_SECONDARY_COMMAND_BUFFERS);
    vkCmdExecuteCommands(primary, gpu::countOf(secondaries_), secondaries_.data());
    vkCmdEndRenderPass(primary);
    return slices;
}

}  // namespace easel
