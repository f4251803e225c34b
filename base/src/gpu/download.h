// Reading back from the GPU. These wait for it, so they are not for every frame.
#pragma once

#include "gpu/resources.h"

#include <span>

namespace easel::gpu {

/// Some of an image's top level.
struct ImagePart {
    std::optional<VkRect2D> area{};  ///< Left out, all of it.
    VkImageAspectFlags aspect = 0;   ///< Depth or stencil, for an image that has both.
};

/// Copies from an image that is ready for sampling into `pixels`, which must be just large enough.
void download(Device& device, const Image& image, std::span<std::uint8_t> pixels, const ImagePart& part = {});

/// The same for a buffer.
void download(Device& device, const Buffer& source, std::span<std::uint8_t> bytes);

}  // namespace easel::gpu
