#pragma once

#include "gpu/handles.h"

#include <array>
#include <optional>
#include <tuple>

namespace easel::gpu {

/// The most colour attachments that every device allows.
constexpr std::size_t maxColors = 4;

/// What a render pass draws into. Attachments come in this order: the colours, depth, and the resolved colour if there
/// is more than one sample. They end ready for sampling, unless they go to the screen.
struct PassFormat {
    std::array<VkFormat, maxColors> colors{};  ///< Undefined after the last. With several samples, there is one.
    VkFormat depth = VK_FORMAT_UNDEFINED;      ///< None if undefined.
    VkSampleCountFlagBits samples = VK_SAMPLE_COUNT_1_BIT;
    bool presents = false;    ///< The colour goes to the screen.
    bool keepsDepth = false;  ///< Depth can be sampled afterwards.
    bool clears = true;       ///< False draws over what is there.

    std::uint32_t colorCount() const;
    auto fields() const { return std::tie(colors, depth, samples, presents, keepsDepth, clears); }
    /// For use as a key. The libc++ of older Macs has no `<=>` for arrays.
    bool operator<(const PassFormat& other) const { return fields() < other.fields(); }
};

/// A pass that waits for whatever used its attachments before, and for which whatever comes after waits.
OwnedRenderPass makeRenderPass(VkDevice device, const PassFormat& format);

/// The images for such a pass.
OwnedFramebuffer makeFramebuffer(VkDevice device, VkRenderPass pass, const std::vector<VkImageView>& views,
                                 VkExtent2D size);

/// A render pass with the images that it draws into.
struct PassTarget {
    VkRenderPass pass;
    VkFramebuffer framebuffer;
    VkExtent2D size;
    PassFormat format{};
    std::optional<VkRect2D> area{};      ///< The only part that is drawn.
    std::optional<VkRect2D> viewport{};  ///< Where the whole picture lies, if not just on the images.
};

/// Starts a pass.
void beginPass(VkCommandBuffer commands, const PassTarget& target, const VkClearColorValue& background,
               VkSubpassContents contents);

/// Draws to a target with +Y upwards, as in OpenGL.
void setViewport(VkCommandBuffer commands, const PassTarget& target);

}  // namespace easel::gpu
