// The largest things that Easel loads. Past them a file is refused before memory is taken for it.
#pragma once

#include <cstddef>

namespace easel::limits {

constexpr std::size_t primitives = 50'000'000;    ///< Triangles, lines and points in one file, counting every instance.
constexpr std::size_t vertices = 3 * primitives;  ///< As many as those could use.
constexpr std::size_t motionNumbers = 200'000'000;  ///< In one file's morph targets and clips.
constexpr std::size_t nodes = 1'000'000;            ///< Shapes in one file.
constexpr std::size_t nesting = 10'000;             ///< Levels of parents.
constexpr int imageSide = 16'384;                   ///< Pixels.

}  // namespace easel::limits
