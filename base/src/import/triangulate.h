// The one place that cuts faces into triangles.
#pragma once

#include <easel/maths.h>

#include <cstdint>
#include <span>
#include <vector>

namespace easel {

/// Cuts a polygon of n >= 3 corners into n - 2 triangles that wind as it does. It may be concave, lie in any plane
/// and have any size. `triangles` is replaced by their corners, as indices into `polygon`.
void triangulate(std::span<const glm::vec3> polygon, std::vector<std::uint32_t>& triangles);

}  // namespace easel
