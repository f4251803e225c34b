#include "shapes.h"

#include <algorithm>
#include <cmath>

std::vector<std::uint32_t> gridIndices(int columns, int rows) {
    std::vector<std::uint32_t> indices;
    // BEGIN SOLUTION grid
    for (int row = 0; row < rows; ++row) {
        for (int column = 0; column < columns; ++column) {
            const std::uint32_t low = row * (columns + 1) + column, high = low + columns + 1;
            indices.insert(indices.end(), {low, low + 1, high + 1, low, high + 1, high});
        }
    }
    // END SOLUTION
    return indices;
}

glm::vec3 lathePoint(const std::vector<glm::vec2>& profile, float u, float v) {
    // BEGIN SOLUTION lathe
    const float along = v * static_cast<float>(profile.size() - 1);
    const std::size_t piece = std::min(static_cast<std::size_t>(along), profile.size() - 2);
    const glm::vec2 point = glm::mix(profile[piece], profile[piece + 1], along - static_cast<float>(piece));
    const float spin = glm::two_pi<float>() * u;
    return {point.x * std::sin(spin), point.y, point.x * std::cos(spin)};
    // STUB
    // return {u - 0.5f, v, 0};
    // END SOLUTION
}

glm::vec3 torusPoint(float ringRadius, float tubeRadius, float u, float v) {
    // BEGIN SOLUTION torus
    const float around = glm::two_pi<float>() * u, through = glm::two_pi<float>() * v;
    const float reach = ringRadius + tubeRadius * std::cos(through);
    return {reach * std::sin(around), tubeRadius * std::sin(through), reach * std::cos(around)};
    // STUB
    // return {u - 0.5f, 0, 0.5f - v};
    // END SOLUTION
}

std::vector<glm::vec3> smoothNormals(const std::vector<glm::vec3>& positions,
                                     const std::vector<std::uint32_t>& indices) {
    // BEGIN SOLUTION smooth
    std::vector<glm::vec3> sums(positions.size(), glm::vec3{0});
    for (std::size_t i = 0; i < indices.size(); i += 3) {
        const glm::vec3 a = positions[indices[i]], b = positions[indices[i + 1]], c = positions[indices[i + 2]];
        for (std::size_t corner = i; corner < i + 3; ++corner) sums[indices[corner]] += glm::cross(b - a, c - a);
    }
    for (glm::vec3& sum : sums) sum = glm::length(sum) > 0 ? glm::normalize(sum) : glm::vec3{0, 1, 0};
    return sums;
    // STUB
    // return std::vector<glm::vec3>(positions.size(), {0, 1, 0});
    // END SOLUTION
}

easel::MeshData flatShaded(const std::vector<glm::vec3>& positions, const std::vector<std::uint32_t>& indices) {
    // BEGIN SOLUTION flat
    easel::MeshData faces;
    for (std::size_t first = 0; first < indices.size(); first += 3) {
        const glm::vec3 p = positions[indices[first]], q = positions[indices[first + 1]],
                        r = positions[indices[first + 2]];
        faces.positions.insert(faces.positions.end(), {p, q, r});
        faces.normals.insert(faces.normals.end(), 3, glm::normalize(glm::cross(q - p, r - p)));
    }
    return faces;
    // STUB
    // const std::vector<glm::vec3> up(positions.size(), {0, 1, 0});
    // return {.positions = positions, .normals = up, .indices = indices};
    // END SOLUTION
}
