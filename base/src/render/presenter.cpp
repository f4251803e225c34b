#include "render/presenter.h"

#include "shader/builtin_shaders.h"

namespace easel {

Presenter::Presenter(GpuContext& context, VkSurfaceKHR surface)
    : context_(context),
      swapchain_(context.device, surface),
      setLayout_(context.device, {{0, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, 1, VK_SHADER_STAGE_FRAGMENT_BIT}}),
      layout_(gpu::makePipelineLayout(context.device, {setLayout_.handle()}, 0)) {
    for (gpu::OwnedSemaphore& semaphore : imageReady_) semaphore = gpu::makeSemaphore(context.device);

    pipeline_ = gpu::makePipeline(context.device, context.pipelineCache,
                                  {.layout = layout_,
                                   .renderPass = swapchain_.renderPass(),
                                   .stages = {{VK_SHADER_STAGE_VERTEX_BIT, spirv::presentVertex},
                                              {VK_SHADER_STAGE_FRAGMENT_BIT, spirv::presentFragment}},
                                   .constants = {swapchain_.encodesSrgb() ? VK_TRUE : VK_FALSE}});
    context.device.setName(VK_OBJECT_TYPE_PIPELINE, pipeline_, "present");
}

void Presenter::setPicture(VkImageView bytes) {
    context_.retirement.add(picture_);
    picture_ = setLayout_.allocate();
    gpu::bindImage(context_.device, {picture_.get(), 0}, bytes, context_.samplers.get({}));
}

void Presenter::submit(gpu::Submission& frame, std::size_t slot, VkExtent2D windowSize, Overlay* overlay) {
    const auto target = swapchain_.acquire(windowSize, imageReady_[slot]);
    if (!target) return frame.submit();
    try {
        // Apart, or a frame's GPU time would include the wait for the screen.
        record(frame.split(), *target, slot, overlay);
        context_.uploader.submit();
        frame.submit(imageReady_[slot], swapchain_.drawn());
    } catch (...) {
        gpu::settle(context_.device, imageReady_[slot]);
        throw;
    }
    swapchain_.present();
}

void Presenter::record(VkCommandBuffer commands, const gpu::PassTarget& target, std::size_t slot, Overlay* overlay) {
    VkDescriptorSet picture = picture_.get();
    context_.device.beginLabel(commands, "present");
    gpu::beginPass(commands, target, {}, VK_SUBPASS_CONTENTS_INLINE);
    gpu::setViewport(commands, target);
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline_);
    vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, layout_, 0, 1, &picture, 0, nullptr);
    vkCmdDraw(commands, 3, 1, 0, 0);
    if (overlay) overlay->record(commands, target, swapchain_.encodesSrgb(), slot);
    vkCmdEndRenderPass(commands);
    context_.device.endLabel(commands);
}

}  // namespace easel
