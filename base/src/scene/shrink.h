#pragma once

#include <easel/image.h>

namespace easel {

/// Scales an image down by the least whole factor that brings both sides within `longestSide`. Colours are averaged in
/// linear light; other data, as it is.
Image shrinkToFit(const Image& image, int longestSide, bool isColor);

}  // namespace easel
