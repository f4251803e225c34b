#pragma once

#include "gpu/commands.h"

#include <array>
#include <span>

namespace easel::gpu {

/// Moves data to the GPU through one staging buffer. The CPU fills one half while the GPU copies from the other, and
/// data that is larger than a half goes in pieces. What earlier submissions still read is not disturbed.
class Uploader {
public:
    explicit Uploader(Device& device);

    /// Fills `count` elements of a buffer, from byte `offset` on. `make(i)` gives element i.
    template <class Make>
    void upload(const Buffer& target, VkDeviceSize offset, std::size_t count, const Make& make) {
        using Element = decltype(make(0));
        for (std::size_t done = 0; done < count;) {
            const Piece piece = reserve(sizeof(Element), count - done);
            auto* elements = reinterpret_cast<Element*>(piece.bytes);
            for (std::size_t i = 0; i < piece.count; ++i) elements[i] = make(done + i);
            const VkBufferCopy copy{piece.offset, offset + done * sizeof(Element), piece.count * sizeof(Element)};
            vkCmdCopyBuffer(commands(), staging_.handle, target.handle, 1, &copy);
            done += piece.count;
        }
    }

    /// Fills each layer of an image from tightly packed rows, makes its mipmaps, and leaves it ready for sampling.
    void upload(const Image& target, std::span<const std::span<const std::uint8_t>> layers);
    /// The same with mipmaps that are given: `pixels` has every layer of the top level, then of the next, and so on.
    void uploadLevels(const Image& target, std::span<const std::span<const std::uint8_t>> pixels);
    /// The same with zeros, or with 1 for depth.
    void clear(const Image& target);

    /// Sends off what has been uploaded. Whatever is submitted afterwards sees it.
    void submit();

    /// For other work that prepares an image, in order with the uploads. Ask again after each upload.
    VkCommandBuffer commands();

private:
    struct Piece {
        std::byte* bytes;
        VkDeviceSize offset;
        std::size_t count;
    };

    Piece reserve(std::size_t elementSize, std::size_t wanted);
    void fillLayer(const Image& target, std::uint32_t level, std::uint32_t layer, std::span<const std::uint8_t> pixels);
    void makeMipmaps(const Image& image);

    Device& device_;
    Buffer staging_;
    std::array<Submission, 2> halves_;
    std::size_t half_ = 0;
    VkDeviceSize used_ = 0;
};

}  // namespace easel::gpu
