#pragma once

#include <easel/image.h>

#include <optional>
#include <string>

namespace easel::grading {

/// How alike two pictures must be. The defaults allow what drivers differ by, and no more.
struct PictureTolerance {
    int color = 4;                       ///< Of 255, in each channel.
    int shift = 1;                       ///< Pixels by which an edge may lie elsewhere.
    int outliers = 2;                    ///< Pixels that may differ all the same.
    std::optional<glm::ivec4> region{};  ///< Left, top, width and height of the only part that counts.
};

/// The outcome.
struct PictureComparison {
    bool matches;
    std::string message;
    Image difference{};  ///< The expected picture, faded, with what differs in red. Empty if the sizes differ.
};

/// A pixel is right if the colours around the same place in the other picture could blend to it, and the other way
/// round.
PictureComparison comparePictures(const Image& got, const Image& expected, const PictureTolerance& tolerance);

}  // namespace easel::grading
