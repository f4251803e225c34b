#include "grading/compare_pictures.h"

#include "core/log.h"

#include <algorithm>

namespace easel::grading {
namespace {

glm::ivec3 colorAt(const Image& image, glm::ivec2 place) {
    place = glm::clamp(place, {0, 0}, {image.width() - 1, image.height() - 1});
    const std::uint8_t* bytes = &image.bytes()[4 * (static_cast<std::size_t>(place.y) * image.width() + place.x)];
    return {bytes[0], bytes[1], bytes[2]};
}

int largestOf(const glm::ivec3& values) { return std::max({values.r, values.g, values.b}); }

// By how much a colour lies outside the range of those around a place. A pixel that one driver gives to an object and
// another to the background shows a new bit of that object, so at an edge the range is half as wide again each way.
int excess(const glm::ivec3& color, const Image& other, glm::ivec2 place, int reach) {
    glm::ivec3 low{255}, high{0};
    for (int y = -reach; y <= reach; ++y) {
        for (int x = -reach; x <= reach; ++x) {
            const glm::ivec3 neighbour = colorAt(other, place + glm::ivec2{x, y});
            low = glm::min(low, neighbour);
            high = glm::max(high, neighbour);
        }
    }
    return largestOf(glm::max(low - color, color - high)) - largestOf(high - low) / 2;
}

std::string describeColor(const glm::ivec3& color) { return fmt::format("({}, {}, {})", color.r, color.g, color.b); }

struct Count {
    int wrong = 0, shifted = 0, worst = 0;
    glm::ivec2 worstPlace{0};
};

// Returns the colour for the difference picture.
glm::ivec3 judgePixel(const Image& got, const Image& expected, glm::ivec2 place, const PictureTolerance& tolerance,
                      Count& count) {
    const glm::ivec3 own = colorAt(got, place), wanted = colorAt(expected, place);
    const int difference = largestOf(glm::abs(own - wanted));
    if (difference <= tolerance.color) return glm::ivec3{150 + (wanted.r + 2 * wanted.g + wanted.b) / 10};
    const int beyond =
        std::max(excess(own, expected, place, tolerance.shift), excess(wanted, got, place, tolerance.shift));
    if (beyond > count.worst || count.wrong + count.shifted == 0) count.worstPlace = place;
    count.worst = std::max(count.worst, beyond);
    ++(beyond > tolerance.color ? count.wrong : count.shifted);
    return beyond > tolerance.color ? glm::ivec3{230, 0, 0} : glm::ivec3{240, 190, 60};
}

}  // namespace

PictureComparison comparePictures(const Image& got, const Image& expected, const PictureTolerance& tolerance) {
    const glm::ivec2 size{expected.width(), expected.height()};
    if (got.width() != size.x || got.height() != size.y)
        return {false, fmt::format("the picture is {} x {}, but {} x {} is expected", got.width(), got.height(), size.x,
                                   size.y)};
    const glm::ivec4 region = tolerance.region.value_or(glm::ivec4{0, 0, size});
    if (std::min(region.x, region.y) < 0 || std::min(region.z, region.w) < 1 || region.z > size.x - region.x ||
        region.w > size.y - region.y) {
        fail("the region {},{},{},{} does not lie within the picture of {} x {}; give left, top, width and height",
             region.x, region.y, region.z, region.w, size.x, size.y);
    }
    Image difference(size.x, size.y, {0.1f, 0.1f, 0.1f});
    Count count;
    for (int y = region.y; y < region.y + region.w; ++y) {
        for (int x = region.x; x < region.x + region.z; ++x) {
            const glm::ivec3 shown = judgePixel(got, expected, {x, y}, tolerance, count);
            for (int i = 0; i < 3; ++i)
                difference.bytes()[4 * (static_cast<std::size_t>(y) * size.x + x) + i] = shown[i];
        }
    }
    // In a busy texture nearly any colour has a neighbour like it, so only so many pixels are excused.
    const int all = region.z * region.w, mostShifted = std::max(all / 20, 4 * (region.z + region.w));
    const int differing = count.wrong + (count.shifted > mostShifted ? count.shifted : 0);
    if (differing <= tolerance.outliers) return {true, "the pictures match", difference};
    return {false,
            fmt::format("{} of {} pixels differ; at ({}, {}) the colour is {}, but {} is expected", differing, all,
                        count.worstPlace.x, count.worstPlace.y, describeColor(colorAt(got, count.worstPlace)),
                        describeColor(colorAt(expected, count.worstPlace))),
            difference};
}

}  // namespace easel::grading
