#include "render/recorder.h"

#include "core/thread_pool.h"
#include "gpu/pipelines.h"

#include <algorithm>

namespace easel {
namespace {

// Binds only what differs from the draw before.
void bindShared(VkCommandBuffer commands, const PassCommands& pass, const DrawCall& draw, const DrawCall* last) {
    constexpr VkPipelineBindPoint graphics = VK_PIPELINE_BIND_POINT_GRAPHICS;
    const VkDeviceSize start = 0;
    if (!last) {
        gpu::setViewport(commands, pass.target);
        vkCmdBindDescriptorSets(commands, graphics, pass.frame.layout, 0, 1, &pass.frame.set, 1,
                                &pass.frame.passOffset);
        vkCmdBindVertexBuffers(commands, 1, 1, &pass.frame.instances, &start);
    }
    if (!last || draw.pipeline != last->pipeline) vkCmdBindPipeline(commands, graphics, draw.pipeline);
    if (!last || draw.textures != last->textures)
        vkCmdBindDescriptorSets(commands, graphics, pass.frame.layout, 1, 1, &draw.textures, 0, nullptr);
    if (!last || draw.vertices != last->vertices)
        vkCmdBindVertexBuffers(commands, 0, 1, &draw.vertices.buffer, &draw.vertices.offset);
    if (!last || draw.indices != last->indices)
        vkCmdBindIndexBuffer(commands, draw.indices.buffer, draw.indices.offset, VK_INDEX_TYPE_UINT32);
    if (draw.uniforms) vkCmdBindDescriptorSets(commands, graphics, draw.layout, 2, 1, &draw.uniforms, 0, nullptr);
    for (std::uint32_t i = 0; i < draw.attributeCount; ++i)
        vkCmdBindVertexBuffers(commands, 2 + i, 1, &pass.attributeBuffers[draw.firstAttribute + i], &start);
}

// A student's shader counts instances from 0. The built-in ones read theirs as attributes, so they start further on.
void recordOne(VkCommandBuffer commands, VkPipelineLayout layout, const DrawCall& draw, const DrawData& data,
               std::uint32_t instances) {
    vkCmdPushConstants(commands, layout, gpu::pushConstantStages, 0, sizeof data, &data);
    vkCmdDrawIndexed(commands, draw.indexCount, instances, draw.firstIndex, 0, draw.layout ? 0 : data.firstInstance);
}

void recordDraws(VkCommandBuffer commands, const PassCommands& pass, std::span<const DrawCall> draws) {
    const bool marks = gpu::hasStencil(pass.target.format.depth);
    const DrawCall* last = nullptr;
    for (const DrawCall& draw : draws) {
        if (draw.callback) {
            gpu::setViewport(commands, pass.target);
            (*draw.callback)(commands);
            last = nullptr;  // It may have bound anything.
            continue;
        }
        bindShared(commands, pass, draw, last);

        if (marks) vkCmdSetStencilReference(commands, VK_STENCIL_FACE_FRONT_AND_BACK, draw.mark);
        recordOne(commands, pass.frame.layout, draw, draw.data, draw.instanceCount);
        for (const Batch& batch : draw.repeats)
            recordOne(commands, pass.frame.layout, draw,
                      makeDrawData(pass.materials[batch.material], batch, pass.firstInstance), batch.instanceCount);
        last = &draw;
    }
}

VkClearColorValue backgroundOf(const PassCommands& pass) {
    return {{pass.background.r, pass.background.g, pass.background.b, pass.background.a}};
}

}  // namespace

void recordDispatch(VkCommandBuffer commands, const FrameBinding& frame, const Dispatch& dispatch) {
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_COMPUTE, dispatch.pipeline);
    vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_COMPUTE, dispatch.layout, 0, 1, &frame.set, 1,
                            &frame.passOffset);
    vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_COMPUTE, dispatch.layout, 2, 1, &dispatch.uniforms, 0,
                            nullptr);
    vkCmdDispatch(commands, dispatch.groups.x, dispatch.groups.y, dispatch.groups.z);
}

void recordInline(VkCommandBuffer commands, const PassCommands& pass) {
    gpu::beginPass(commands, pass.target, backgroundOf(pass), VK_SUBPASS_CONTENTS_INLINE);
    recordDraws(commands, pass, pass.draws);
    vkCmdEndRenderPass(commands);
}

void guardStorage(VkCommandBuffer commands, const StepResources& step, bool isBefore) {
    if (!step.usesStorage) return;
    gpu::barrier(commands, gpu::storage, gpu::storage);
    for (const gpu::Image* image : step.written) {
        if (isBefore)
            gpu::barrier(commands, image->handle, image->everything(), gpu::earlierSampledUse, gpu::storage);
        else
            gpu::barrier(commands, image->handle, image->everything(), gpu::storage, gpu::sampling);
    }
}

// Emptying a pool can take as long as filling it, so that is left to the thread that fills it.
void Recorder::reset() { poolsReset_ = 0; }

std::size_t Recorder::record(VkCommandBuffer primary, const PassCommands& pass) {
    constexpr std::size_t fewestDrawsPerThread = 16;
    std::size_t count = 0;
    for (const DrawCall& draw : pass.draws) count += 1 + draw.repeats.size();
    const std::size_t slices =
        std::min({static_cast<std::size_t>(threadCount()), count / fewestDrawsPerThread, pass.draws.size()});

    // A student's callback should not have to be safe on another thread.
    if (slices <= 1 || std::any_of(pass.draws.begin(), pass.draws.end(),
                                   [](const DrawCall& draw) { return draw.callback != nullptr; })) {
        // Inline, where the validation layer sees hazards that it misses in secondary buffers.
        recordInline(primary, pass);
        return 0;
    }

    while (pools_.size() < slices) pools_.emplace_back(device_, VK_COMMAND_BUFFER_LEVEL_SECONDARY);
    secondaries_.resize(slices);
    const VkCommandBufferInheritanceInfo inside{.sType = VK_STRUCTURE_TYPE_COMMAND_BUFFER_INHERITANCE_INFO,
                                                .renderPass = pass.target.pass,
                                                .framebuffer = pass.target.framebuffer};
    parallelFor(slices, [&](std::size_t slice) {
        const std::size_t first = pass.draws.size() * slice / slices, end = pass.draws.size() * (slice + 1) / slices;
        if (slice >= poolsReset_) pools_[slice].reset();
        secondaries_[slice] = pools_[slice].begin(&inside);
        recordDraws(secondaries_[slice], pass, pass.draws.subspan(first, end - first));
        gpu::check(vkEndCommandBuffer(secondaries_[slice]), "record commands");
    });
    poolsReset_ = std::max(poolsReset_, slices);
    gpu::beginPass(primary, pass.target, backgroundOf(pass), VK_SUBPASS_CONTENTS_SECONDARY_COMMAND_BUFFERS);
    vkCmdExecuteCommands(primary, gpu::countOf(secondaries_), secondaries_.data());
    vkCmdEndRenderPass(primary);
    return slices;
}

}  // namespace easel
