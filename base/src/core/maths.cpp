#include "core/numbers.h"

namespace easel {

float decodeSrgb(float encoded) {
    return encoded <= 0.04045f ? encoded / 12.92f : std::pow((encoded + 0.055f) / 1.055f, 2.4f);
}

float encodeSrgb(float linear) {
    return linear <= 0.0031308f ? linear * 12.92f : 1.055f * std::pow(linear, 1 / 2.4f) - 0.055f;
}

glm::vec3 srgb(float red, float green, float blue) {
    return {decodeSrgb(red / 255), decodeSrgb(green / 255), decodeSrgb(blue / 255)};
}

glm::mat4 rotateAbout(const glm::vec3& pivot, float radians, const glm::vec3& axis) {
    return glm::translate(pivot) * glm::rotate(radians, axis) * glm::translate(-pivot);
}

Bounds Bounds::transformed(const glm::mat4& matrix) const {
    if (empty()) return {};
    Bounds result{.min = matrix[3], .max = matrix[3]};
    for (int axis = 0; axis < 3; ++axis) {
        const glm::vec3 low = glm::vec3(matrix[axis]) * min[axis], high = glm::vec3(matrix[axis]) * max[axis];
        result.min += glm::min(low, high);
        result.max += glm::max(low, high);
    }
    return result;
}

}  // namespace easel
