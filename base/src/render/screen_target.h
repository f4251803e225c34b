#pragma once

#include "gpu/render_passes.h"
#include "render/gpu_context.h"

#include <easel/image.h>

namespace easel {

/// The picture that every frame is drawn into, with or without a window. That is why the two look the same.
class ScreenTarget {
public:
    /// If the device cannot take `samples` samples a pixel, it warns and takes the nearest.
    ScreenTarget(GpuContext& context, int samples);

    /// Gives it a size, which is cheap if it has that size already. Returns whether the images are new.
    bool resize(VkExtent2D size);
    gpu::PassTarget target() const { return {renderPass_, images_.framebuffer, images_.color.settings.size, format_}; }
    /// The finished picture as its stored bytes, not decoded.
    VkImageView bytesView() const { return images_.bytesView; }
    /// Waits for the GPU, and reads the last frame.
    Image read() const;
    /// The same for the bytes of one pixel.
    glm::ivec3 read(glm::ivec2 pixel) const;

private:
    struct Images {
        gpu::Image color, depth, multisampled;
        gpu::OwnedImageView bytesView;
        gpu::OwnedFramebuffer framebuffer;
    };

    GpuContext& context_;
    gpu::PassFormat format_;
    gpu::OwnedRenderPass renderPass_;
    Images images_;
};

}  // namespace easel
