#include "gpu/uploader.h"

#include "core/numbers.h"

#include <algorithm>
#include <cstring>

namespace easel::gpu {
namespace {

constexpr VkDeviceSize halfSize = 4 << 20;

VkOffset3D farCornerOf(const Image& image, std::uint32_t level) {
    const auto side = [level](std::uint32_t full) { return static_cast<std::int32_t>(std::max(full >> level, 1U)); };
    return {side(image.settings.size.width), side(image.settings.size.height), 1};
}

}  // namespace

Uploader::Uploader(Device& device)
    : device_(device),
      staging_(device, 2 * halfSize, VK_BUFFER_USAGE_TRANSFER_SRC_BIT, MemoryUse::CpuToGpu, "staging"),
      halves_{Submission(device), Submission(device)} {}

VkCommandBuffer Uploader::commands() {
    Submission& half = halves_[half_];
    if (!half.commands()) {
        device_.beginLabel(half.begin(), "uploads");
        // A buffer that is filled again may still be read by the last frame, and was written by an earlier copy.
        barrier(half.commands(), {anyEarlierUse.stages, anyEarlierUse.access | copyInto.access}, copyInto);
    }
    return half.commands();
}

Uploader::Piece Uploader::reserve(std::size_t elementSize, std::size_t wanted) {
    if (used_ + elementSize > halfSize) submit();
    commands();  // This waits until the GPU has finished with the half.
    const std::size_t count = std::min<std::size_t>(wanted, (halfSize - used_) / elementSize);
    const VkDeviceSize offset = half_ * halfSize + used_;
    used_ = alignUp(used_ + count * elementSize, 16);
    return {staging_.memory.mapped() + offset, offset, count};
}

void Uploader::upload(const Image& target, std::span<const std::span<const std::uint8_t>> layers) {
    barrier(commands(), target.handle, target.everything(), anyEarlierUse, copyInto);
    for (std::uint32_t layer = 0; layer < layers.size(); ++layer) fillLayer(target, 0, layer, layers[layer]);
    makeMipmaps(target);
}

void Uploader::uploadLevels(const Image& target, std::span<const std::span<const std::uint8_t>> pixels) {
    const std::uint32_t layers = target.settings.layers;
    barrier(commands(), target.handle, target.everything(), anyEarlierUse, copyInto);
    for (std::uint32_t i = 0; i < pixels.size(); ++i) fillLayer(target, i / layers, i % layers, pixels[i]);
    barrier(commands(), target.handle, target.everything(), copyInto, sampling);
}

void Uploader::clear(const Image& target) {
    const VkImageSubresourceRange all = target.everything();
    const VkClearColorValue zeros{};
    const VkClearDepthStencilValue farthest{1, 0};
    barrier(commands(), target.handle, all, anyEarlierUse, copyInto);
    if (all.aspectMask == VK_IMAGE_ASPECT_COLOR_BIT)
        vkCmdClearColorImage(commands(), target.handle, copyInto.layout, &zeros, 1, &all);
    else
        vkCmdClearDepthStencilImage(commands(), target.handle, copyInto.layout, &farthest, 1, &all);
    barrier(commands(), target.handle, all, copyInto, sampling);
}

void Uploader::fillLayer(const Image& target, std::uint32_t level, std::uint32_t layer,
                         std::span<const std::uint8_t> pixels) {
    const VkOffset3D corner = farCornerOf(target, level);
    const VkExtent2D size{static_cast<std::uint32_t>(corner.x), static_cast<std::uint32_t>(corner.y)};
    const std::size_t rowSize = pixels.size() / size.height;
    for (std::uint32_t row = 0; row < size.height;) {
        const Piece piece = reserve(rowSize, size.height - row);
        std::memcpy(piece.bytes, &pixels[row * rowSize], piece.count * rowSize);
        const VkBufferImageCopy copy{.bufferOffset = piece.offset,
                                     .imageSubresource = {VK_IMAGE_ASPECT_COLOR_BIT, level, layer, 1},
                                     .imageOffset = {0, static_cast<std::int32_t>(row), 0},
                                     .imageExtent = {size.width, static_cast<std::uint32_t>(piece.count), 1}};
        vkCmdCopyBufferToImage(commands(), staging_.handle, target.handle, copyInto.layout, 1, &copy);
        row += copy.imageExtent.height;
    }
}

// A blit decodes sRGB before it filters, so the average is taken in linear light.
void Uploader::makeMipmaps(const Image& image) {
    const std::uint32_t layers = image.settings.layers;
    const auto levelRange = [layers](std::uint32_t level) {
        return VkImageSubresourceRange{VK_IMAGE_ASPECT_COLOR_BIT, level, 1, 0, layers};
    };
    for (std::uint32_t level = 1; level < image.settings.levels; ++level) {
        barrier(commands(), image.handle, levelRange(level - 1), copyInto, copyFrom);
        const VkImageBlit blit{.srcSubresource = {VK_IMAGE_ASPECT_COLOR_BIT, level - 1, 0, layers},
                               .srcOffsets = {{}, farCornerOf(image, level - 1)},
                               .dstSubresource = {VK_IMAGE_ASPECT_COLOR_BIT, level, 0, layers},
                               .dstOffsets = {{}, farCornerOf(image, level)}};
        vkCmdBlitImage(commands(), image.handle, copyFrom.layout, image.handle, copyInto.layout, 1, &blit,
                       VK_FILTER_LINEAR);
        barrier(commands(), image.handle, levelRange(level - 1), copyFrom, sampling);
    }
    barrier(commands(), image.handle, levelRange(image.settings.levels - 1), copyInto, sampling);
}

void Uploader::submit() {
    if (!halves_[half_].commands()) return;
    constexpr VkAccessFlags drawing = VK_ACCESS_VERTEX_ATTRIBUTE_READ_BIT | VK_ACCESS_INDEX_READ_BIT |
                                      VK_ACCESS_SHADER_READ_BIT | VK_ACCESS_SHADER_WRITE_BIT;
    barrier(commands(), copyInto, {VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, drawing | copyFrom.access | copyInto.access});
    device_.endLabel(commands());
    staging_.memory.flush();
    halves_[half_].submit();
    half_ = 1 - half_;
    used_ = 0;
}

}  // namespace easel::gpu
