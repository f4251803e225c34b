#pragma once

#include <easel/multi_shape_object.h>

namespace easel {

/// What an object is made of.
struct Statistics {
    std::size_t vertices = 0;   ///< As stored: a shared mesh counts once.
    std::size_t triangles = 0;  ///< As drawn, like the next two: every instance counts.
    std::size_t lines = 0;
    std::size_t points = 0;
};

/// Counts it.
Statistics measure(const MultiShapeObject& object);

/// Of an object's triangles, in world space.
double areaOf(const MultiShapeObject& object);

}  // namespace easel
