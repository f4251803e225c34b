// How much of a window the inspector takes.
#pragma once

#include <easel/maths.h>

#include <algorithm>

namespace easel::ui {

/// Its width in pixels. `scale` is that of `WindowEvents`.
inline float panelWidthFor(glm::ivec2 windowSize, float scale) {
    return std::floor(std::min(375 * scale, static_cast<float>(windowSize.x) / 2));
}

/// Width over height of the part in the middle that stays clear of it. A camera is fitted to that.
inline float clearAspect(glm::vec2 windowSize, float panelWidth) {
    return std::max(windowSize.x - 2 * panelWidth, windowSize.x * 0.4f) / windowSize.y;
}

}  // namespace easel::ui
