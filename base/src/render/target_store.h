#pragma once

#include "gpu/render_passes.h"
#include "render/gpu_context.h"
#include "render/mirrors.h"
#include "scene/internals.h"

#include <map>

namespace easel {

/// Vulkan's name for a format.
VkFormat vulkanFormatOf(PixelFormat format);

/// A render target on the GPU. Between commands, its images are always ready for sampling.
struct GpuTarget {
    std::vector<gpu::Image> images;  ///< The colours, and then depth.
    gpu::OwnedFramebuffer framebuffer;
    gpu::PassFormat format;
    bool wasRead = false, wasWritten = false;
    std::uint64_t birth = 0;  ///< The frame in which its images were made.
};

/// Makes render targets' images when they are first used, and again when the window that they follow changes.
class TargetStore {
public:
    explicit TargetStore(GpuContext& context) : context_(context) {}

    /// Frees the targets that are gone, and notes the window's size.
    void startFrame(glm::ivec2 windowSize);
    /// A target's images.
    GpuTarget& get(const std::shared_ptr<TargetState>& target);
    /// What a pass needs to draw into a target.
    gpu::PassTarget drawInto(const std::shared_ptr<TargetState>& target, bool clear);
    /// At the end of a frame: says so if a target is shown that nothing fills.
    void warnOfUnwritten();
    /// Waits for the GPU, and reads one of a target's images.
    Image read(const ImageState& pixels);

private:
    VkRenderPass renderPassFor(const gpu::PassFormat& format);
    void make(GpuTarget& target, const RenderTargetSettings& settings, VkExtent2D size);

    GpuContext& context_;
    glm::ivec2 windowSize_{1};
    std::uint64_t frame_ = 0;
    std::map<gpu::PassFormat, gpu::OwnedRenderPass> renderPasses_;
    Mirrors<TargetState, GpuTarget> mirrors_;
};

}  // namespace easel
