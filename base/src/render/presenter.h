#pragma once

#include "gpu/descriptors.h"
#include "gpu/pipelines.h"
#include "gpu/swapchain.h"
#include "render/gpu_context.h"

namespace easel {

/// What is drawn over the picture, in a window only.
class Overlay {
public:
    virtual ~Overlay() = default;
    /// Records it inside the window's render pass. `slot` is the frame's place in flight.
    virtual void record(VkCommandBuffer commands, const gpu::PassTarget& target, bool encodesSrgb,
                        std::size_t slot) = 0;
};

/// Copies the finished picture to the window. It draws it, since a window's images need not allow plain copies.
class Presenter {
public:
    Presenter(GpuContext& context, VkSurfaceKHR surface);

    /// Says where the picture is, whenever that changes.
    void setPicture(VkImageView bytes);
    /// Adds the copy and any overlay to a frame's commands, submits them, and shows the result. `slot` is the frame's
    /// place in flight.
    void submit(gpu::Submission& frame, std::size_t slot, VkExtent2D windowSize, Overlay* overlay);

private:
    void record(VkCommandBuffer commands, const gpu::PassTarget& target, std::size_t slot, Overlay* overlay);

    GpuContext& context_;
    gpu::Swapchain swapchain_;
    std::array<gpu::OwnedSemaphore, gpu::framesInFlight> imageReady_;
    gpu::SetLayout setLayout_;
    gpu::DescriptorSet picture_;
    gpu::OwnedPipelineLayout layout_;
    gpu::OwnedPipeline pipeline_;
};

}  // namespace easel
