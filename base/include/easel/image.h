#pragma once

#include <easel/maths.h>

#include <cstdint>
#include <span>
#include <vector>

namespace easel {

/// Pixels in ordinary memory: red, green, blue and alpha in a byte each, sRGB-encoded, top row first.
class Image {
public:
    /// An image of no pixels.
    Image() = default;
    /// An image of one colour.
    Image(int width, int height, const Color& fill = {0, 0, 0});

    /// Pixels in a row.
    int width() const { return width_; }
    /// The number of rows.
    int height() const { return height_; }

    /// The linear colour of a pixel. (0, 0) is the top left.
    Color pixel(int x, int y) const;
    /// Stores a linear colour, clamped between 0 and 1.
    void setPixel(int x, int y, const Color& color);

    /// The bytes as they are stored.
    std::span<std::uint8_t> bytes() { return bytes_; }
    /// The same, to read.
    std::span<const std::uint8_t> bytes() const { return bytes_; }

private:
    std::size_t offsetOf(int x, int y) const;

    int width_ = 0;
    int height_ = 0;
    std::vector<std::uint8_t> bytes_;
};

}  // namespace easel
