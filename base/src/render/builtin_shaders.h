// The shaders in shaders/, compiled when Easel is built.
#pragma once

#include <cstdint>
#include <span>

namespace easel::spirv {

/// A compiled shader.
using Code = std::span<const std::uint32_t>;

extern const Code meshVertex, meshFragment;        ///< Every built-in layer.
extern const Code presentVertex, presentFragment;  ///< From the picture to the window.

}  // namespace easel::spirv
