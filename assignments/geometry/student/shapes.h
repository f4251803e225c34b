#pragma once

#include <easel/easel.h>

/// Two counter-clockwise triangles for each cell of a grid.
std::vector<std::uint32_t> gridIndices(int columns, int rows);

/// A point of a profile that is spun about Y. Each of the profile's points is (radius, height).
glm::vec3 lathePoint(const std::vector<glm::vec2>& profile, float u, float v);

/// A point of a ring around Y.
glm::vec3 torusPoint(float ringRadius, float tubeRadius, float u, float v);

/// A unit normal for each position, in which large faces count for more.
std::vector<glm::vec3> smoothNormals(const std::vector<glm::vec3>& positions,
                                     const std::vector<std::uint32_t>& indices);

/// The same triangles, each with three vertices of its own and its own unit normal.
easel::MeshData flatShaded(const std::vector<glm::vec3>& positions, const std::vector<std::uint32_t>& indices);
