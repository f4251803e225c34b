// Buffers and images, each with its memory.
#pragma once

#include "gpu/device.h"

namespace easel::gpu {

/// A buffer. One made by the default constructor is empty.
struct Buffer {
    Buffer() = default;
    Buffer(Device& device, VkDeviceSize bytes, VkBufferUsageFlags usage, MemoryUse use, const std::string& name);

    VkDeviceSize size = 0;
    Allocation memory;
    OwnedBuffer handle;
};

/// What an image is like.
struct ImageSettings {
    VkExtent2D size{};
    VkFormat format = VK_FORMAT_UNDEFINED;
    VkImageUsageFlags usage = 0;
    std::uint32_t levels = 1;
    VkSampleCountFlagBits samples = VK_SAMPLE_COUNT_1_BIT;
    VkImageCreateFlags flags = 0;
    std::uint32_t layers = 1;  ///< 6 makes a cube map.
};

/// A 2D image, with a view of all of it.
struct Image {
    Image() = default;
    Image(Device& device, const ImageSettings& wanted, const std::string& name);

    /// All its levels.
    VkImageSubresourceRange everything() const;

    ImageSettings settings;
    std::uint64_t serial = 0;  ///< No other image has had this number.
    bool canFilter = false;    ///< Whether its format can be sampled with blending.
    Allocation memory;
    OwnedImage handle;
    OwnedImageView view;
};

/// A view of some of an image.
OwnedImageView makeView(VkDevice device, VkImage image, VkFormat format, const VkImageSubresourceRange& range);

/// Whether a depth format has a stencil value too.
inline bool hasStencil(VkFormat format) {
    return format == VK_FORMAT_D32_SFLOAT_S8_UINT || format == VK_FORMAT_D24_UNORM_S8_UINT;
}

/// Whether two sizes are the same.
inline bool sameSize(VkExtent2D a, VkExtent2D b) { return a.width == b.width && a.height == b.height; }

}  // namespace easel::gpu
