#pragma once

#include "gpu/handles.h"

#include <array>
#include <compare>

namespace easel::gpu {

/// What a render pass draws into. Attachments come in this order: colour, depth, and the resolved colour if there is
/// more than one sample.
struct PassFormat {
    VkFormat color = VK_FORMAT_UNDEFINED;
    VkFormat depth = VK_FORMAT_UNDEFINED;  ///< None if undefined.
    VkSampleCountFlagBits samples = VK_SAMPLE_COUNT_1_BIT;
    bool presents = false;  ///< The colour goes to the screen. Otherwise it ends ready for sampling.

    auto operator<=>(const PassFormat&) const = default;
};

/// A pass that clears its attachments. It waits for whatever used them before, and whatever comes after waits for it.
OwnedRenderPass makeRenderPass(VkDevice device, const PassFormat& format);

/// The images for such a pass.
OwnedFramebuffer makeFramebuffer(VkDevice device, VkRenderPass pass, const std::vector<VkImageView>& views,
                                 VkExtent2D size);

/// A render pass with the images that it draws into.
struct PassTarget {
    VkRenderPass pass;
    VkFramebuffer framebuffer;
    VkExtent2D size;
};

/// Starts a pass.
void beginPass(VkCommandBuffer commands, const PassTarget& target, const VkClearColorValue& background,
               VkSubpassContents contents);

/// Draws to all of a target, with +Y upwards as in OpenGL.
void setViewport(VkCommandBuffer commands, VkExtent2D size);

}  // namespace easel::gpu
