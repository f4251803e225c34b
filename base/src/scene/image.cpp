#include <easel/image.h>

#include "core/log.h"
#include "core/numbers.h"
#include "scene/limits.h"

#include <algorithm>
#include <array>
#include <cstring>

namespace easel {
namespace {

std::array<std::uint8_t, 4> encode(const Color& color) {
    std::array<std::uint8_t, 4> bytes{};
    for (int i = 0; i < 4; ++i) {
        const float clamped = color[i] > 0 ? std::min(color[i], 1.0f) : 0;  // NaN becomes 0
        bytes[i] = static_cast<std::uint8_t>(std::lround(255 * (i < 3 ? encodeSrgb(clamped) : clamped)));
    }
    return bytes;
}

}  // namespace

Image::Image(int width, int height, const Color& fill) : width_(width), height_(height) {
    if (std::min(width, height) < 1 || std::max(width, height) > limits::imageSide) {
        fail("an image cannot be {} x {} pixels; each side must be between 1 and {}", width, height, limits::imageSide);
    }
    bytes_.resize(std::size_t{4} * width * height);
    const auto pixel = encode(fill);
    if (pixel == decltype(pixel){}) return;
    for (std::size_t at = 0; at < bytes_.size(); at += 4) std::memcpy(&bytes_[at], pixel.data(), 4);
}

std::size_t Image::offsetOf(int x, int y) const {
    if (x < 0 || y < 0 || x >= width_ || y >= height_ || bytes_.empty()) {
        fail("pixel ({}, {}) is outside an image of {} x {}; x runs from 0 to width - 1, and y from 0 to height - 1", x,
             y, width_, height_);
    }
    return 4 * (static_cast<std::size_t>(y) * width_ + x);
}

Color Image::pixel(int x, int y) const {
    const std::uint8_t* bytes = &bytes_[offsetOf(x, y)];
    return {srgb(bytes[0], bytes[1], bytes[2]), static_cast<float>(bytes[3]) / 255};
}

void Image::setPixel(int x, int y, const Color& color) {
    std::memcpy(&bytes_[offsetOf(x, y)], encode(color).data(), 4);
}

}  // namespace easel
