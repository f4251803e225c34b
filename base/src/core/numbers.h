// Sums that several parts of Easel need.
#pragma once

#include <easel/maths.h>

#include <cmath>

namespace easel {

/// An sRGB-encoded value between 0 and 1, as linear light.
float decodeSrgb(float encoded);

/// Linear light between 0 and 1, sRGB-encoded.
float encodeSrgb(float linear);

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
