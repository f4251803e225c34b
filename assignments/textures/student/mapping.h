#pragma once

#include <easel/easel.h>

/// Where a direction from a globe's centre falls on its map.
glm::vec2 sphereTexCoord(glm::vec3 direction);

/// The unit vector along which u grows, on a triangle with these corners and texture coordinates.
glm::vec3 tangentOf(const std::array<glm::vec3, 3>& corners, const std::array<glm::vec2, 3>& texCoords);
