#include "scene/shrink.h"

#include "core/numbers.h"

#include <algorithm>
#include <array>

namespace easel {
namespace {

using ByteValues = std::array<float, 256>;

glm::vec4 average(const Image& image, glm::ivec2 from, glm::ivec2 to, const ByteValues& values) {
    glm::vec4 sum{0};
    for (int y = from.y; y < to.y; ++y) {
        for (int x = from.x; x < to.x; ++x) {
            const std::uint8_t* pixel = &image.bytes()[4 * (static_cast<std::size_t>(y) * image.width() + x)];
            sum += glm::vec4(values[pixel[0]], values[pixel[1]], values[pixel[2]], static_cast<float>(pixel[3]) / 255);
        }
    }
    return sum / static_cast<float>((to.x - from.x) * (to.y - from.y));
}

}  // namespace

Image shrinkToFit(const Image& image, int longestSide, bool isColor) {
    ByteValues values{};
    for (int i = 0; i < 256; ++i)
        values[i] = isColor ? decodeSrgb(static_cast<float>(i) / 255) : static_cast<float>(i) / 255;
    const glm::ivec2 size{image.width(), image.height()}, factor = (size + longestSide - 1) / longestSide;
    Image result((size.x + factor.x - 1) / factor.x, (size.y + factor.y - 1) / factor.y, {0, 0, 0, 0});
    std::uint8_t* byte = result.bytes().data();
    for (int y = 0; y < result.height(); ++y) {
        for (int x = 0; x < result.width(); ++x) {
            const glm::ivec2 from = glm::ivec2{x, y} * factor;
            const glm::vec4 mean = average(image, from, glm::min(from + factor, size), values);
            for (int i = 0; i < 4; ++i)
                *byte++ =
                    static_cast<std::uint8_t>(std::lround(255 * (isColor && i < 3 ? encodeSrgb(mean[i]) : mean[i])));
        }
    }
    return result;
}

}  // namespace easel
