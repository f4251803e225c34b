// Sums that several parts of Easel need.
#pragma once

#include <easel/maths.h>

#include <cmath>

namespace easel {

/// An sRGB-encoded value between 0 and 1, as linear light.
float decodeSrgb(float encoded);

/// Linear light between 0 and 1, sRGB-encoded.
float encodeSrgb(float linear);

/// A float, or infinity if it is too large for one.
inline float toFloat(double value) {
    return static_cast<float>(std::abs(value) > std::numeric_limits<float>::max() ? value * INFINITY : value);
}

/// Whether no component is NaN or infinite.
template <glm::length_t Length>
bool isFinite(const glm::vec<Length, float>& vector) {
    float sum = 0;
    for (glm::length_t i = 0; i < Length; ++i) sum += vector[i] * 0;  // NaN and infinity times 0 are NaN
    return sum == 0;
}

/// Whether no element is NaN or infinite.
inline bool isFinite(const glm::mat4& matrix) {
    return isFinite(matrix[0] * 0.0f + matrix[1] * 0.0f + matrix[2] * 0.0f + matrix[3] * 0.0f);
}

/// Whether the bottom row is (0, 0, 0, 1), as it is for any mix of moving, turning and scaling.
inline bool isAffine(const glm::mat4& matrix) {
    return matrix[0].w == 0 && matrix[1].w == 0 && matrix[2].w == 0 && matrix[3].w == 1;
}

/// `left * right`, in a form that the compiler does four numbers at a time.
inline glm::mat4 product(const glm::mat4& left, const glm::mat4& right) {
    glm::mat4 result;
    const float *a = &left[0].x, *b = &right[0].x;
    for (int column = 0; column < 4; ++column, b += 4) {
        for (int row = 0; row < 4; ++row)
            (&result[column].x)[row] = a[row] * b[0] + a[4 + row] * b[1] + a[8 + row] * b[2] + a[12 + row] * b[3];
    }
    return result;
}

/// From a mesh's normals to the world's, as `easelNormalMatrix` in instances.glsl has it.
inline glm::mat3 normalMatrixOf(const glm::mat4& world) {
    const glm::vec3 x = world[0], y = world[1], z = world[2];
    const float inverse = 1 / glm::dot(x, glm::cross(y, z));
    return glm::mat3(glm::cross(y, z), glm::cross(z, x), glm::cross(x, y)) *
           (std::isfinite(inverse) && inverse != 0 ? inverse : 1);
}

/// The vector with length 1, or `fallback` if it has no direction.
inline glm::vec3 unitOr(const glm::dvec3& vector, const glm::vec3& fallback) {
    const double length = glm::length(vector);
    return length > 0 && std::isfinite(length) ? glm::vec3(vector / length) : fallback;
}

/// Rounds up to a multiple of `alignment`.
constexpr std::uint64_t alignUp(std::uint64_t value, std::uint64_t alignment) {
    return (value + alignment - 1) / alignment * alignment;
}

}  // namespace easel
