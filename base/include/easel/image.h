#pragma once

#include <easel/maths.h>

#include <cstdint>
#include <span>
#include <vector>

namespace easel {

/// How a pixel's red, green, blue and alpha are stored. Shaders and `Image::pixel` see linear values in every case.
enum class PixelFormat {
    Srgb8,    ///< A byte each, sRGB-encoded, as in a PNG file: for colours from 0 to 1.
    Unorm8,   ///< A byte each, as they are: for other values from 0 to 1.
    Float16,  ///< For bright light, normals and the like.
    Float32,  ///< For positions and sums. Some GPUs can neither filter nor blend it.
};

/// Pixels in ordinary memory, top row first.
class Image {
public:
    /// An image of no pixels.
    Image() = default;
    /// An image of one colour.
    Image(int width, int height, const Color& fill = {0, 0, 0}, PixelFormat format = PixelFormat::Srgb8);

    /// Pixels in a row.
    int width() const { return width_; }
    /// The number of rows.
    int height() const { return height_; }

    /// How its pixels are stored.
    PixelFormat format() const { return format_; }
    /// The same picture, stored in another way.
    Image converted(PixelFormat format) const;

    /// The linear colour of a pixel. (0, 0) is the top left.
    Color pixel(int x, int y) const;
    /// Stores a linear colour. The formats of one byte clamp it between 0 and 1.
    void setPixel(int x, int y, const Color& color);

    /// The bytes as they are stored.
    std::span<std::uint8_t> bytes() { return bytes_; }
    /// The same, to read.
    std::span<const std::uint8_t> bytes() const { return bytes_; }

private:
    friend struct Internals;
    std::size_t offsetOf(int x, int y) const;

    int width_ = 0;
    int height_ = 0;
    PixelFormat format_ = PixelFormat::Srgb8;
    std::vector<std::uint8_t> bytes_;
};

}  // namespace easel
