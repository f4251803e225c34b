#include <easel/image.h>

#include "core/large_arrays.h"
#include "core/log.h"
#include "core/numbers.h"
#include "scene/internals.h"
#include "scene/limits.h"

#include <glm/gtc/packing.hpp>

#include <algorithm>
#include <cstring>

namespace easel {
namespace {

std::size_t pixelSize(PixelFormat format) {
    return format == PixelFormat::Float32 ? 16 : format == PixelFormat::Float16 ? 8 : 4;
}

void encode(const Color& color, PixelFormat format, std::uint8_t* bytes) {
    for (std::size_t i = 0; i < 4; ++i) {
        const float value = color[static_cast<int>(i)];
        if (format == PixelFormat::Float32) {
            std::memcpy(bytes + 4 * i, &value, 4);
        } else if (format == PixelFormat::Float16) {
            const std::uint16_t half = glm::packHalf1x16(value);
            std::memcpy(bytes + 2 * i, &half, 2);
        } else {
            const float clamped = value > 0 ? std::min(value, 1.0f) : 0;  // NaN becomes 0
            bytes[i] = static_cast<std::uint8_t>(
                std::lround(255 * (i < 3 && format == PixelFormat::Srgb8 ? encodeSrgb(clamped) : clamped)));
        }
    }
}

float decode(const std::uint8_t* bytes, PixelFormat format, std::size_t channel) {
    float value = static_cast<float>(bytes[channel]) / 255;
    std::uint16_t half = 0;
    if (format == PixelFormat::Float32) std::memcpy(&value, bytes + 4 * channel, 4);
    if (format == PixelFormat::Float16) std::memcpy(&half, bytes + 2 * channel, 2);
    if (format == PixelFormat::Float16) return glm::unpackHalf1x16(half);
    return format == PixelFormat::Srgb8 && channel < 3 ? decodeSrgb(value) : value;
}

}  // namespace

Image::Image(int width, int height, const Color& fill, PixelFormat format)
    : width_(width), height_(height), format_(format) {
    if (std::min(width, height) < 1 || std::max(width, height) > limits::imageSide) {
        fail("an image cannot be {} x {} pixels; each side must be between 1 and {}", width, height, limits::imageSide);
    }
    const std::size_t size = pixelSize(format);
    resizeLarge(bytes_, size * width * height);
    if (fill == glm::vec4{0}) return;
    encode(fill, format, bytes_.data());
    for (std::size_t at = size; at < bytes_.size(); at += size) std::memcpy(&bytes_[at], bytes_.data(), size);
}

Image Internals::makeImage(glm::ivec2 size, PixelFormat format, std::span<const std::uint8_t> bytes) {
    Image image;
    image.width_ = size.x;
    image.height_ = size.y;
    image.format_ = format;
    reserveLarge(image.bytes_, bytes.size());
    image.bytes_.assign(bytes.begin(), bytes.end());
    return image;
}

std::size_t Image::offsetOf(int x, int y) const {
    if (x < 0 || y < 0 || x >= width_ || y >= height_ || bytes_.empty()) {
        fail("pixel ({}, {}) is outside an image of {} x {}; x runs from 0 to width - 1, and y from 0 to height - 1", x,
             y, width_, height_);
    }
    return pixelSize(format_) * (static_cast<std::size_t>(y) * width_ + x);
}

Color Image::pixel(int x, int y) const {
    const std::uint8_t* bytes = &bytes_[offsetOf(x, y)];
    return {decode(bytes, format_, 0), decode(bytes, format_, 1), decode(bytes, format_, 2), decode(bytes, format_, 3)};
}

void Image::setPixel(int x, int y, const Color& color) { encode(color, format_, &bytes_[offsetOf(x, y)]); }

Image Image::converted(PixelFormat format) const {
    if (format == format_ || bytes_.empty()) return *this;
    Image result(width_, height_, {0, 0, 0, 0}, format);
    for (int y = 0; y < height_; ++y) {
        for (int x = 0; x < width_; ++x) result.setPixel(x, y, pixel(x, y));
    }
    return result;
}

}  // namespace easel
