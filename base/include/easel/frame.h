#pragma once

#include <easel/input.h>

namespace easel {

/// What is known about the frame being made.
struct Frame {
    float time = 0;       ///< Seconds since the first frame.
    float deltaTime = 0;  ///< Seconds since the last frame, at most 0.25. Multiply speeds by it.
    int index = 0;        ///< Counts frames from 0.
    glm::ivec2 size{0};   ///< The picture's width and height in pixels.
    Input input{};        ///< Keys and mouse.
};

}  // namespace easel
