#include <easel/camera.h>

#include "core/numbers.h"

#include <algorithm>

namespace easel {

glm::mat4 Camera::viewMatrix() const {
    if (view) return *view;
    // Straight down or up is a view that people ask for, and lookAt would answer with NaN.
    const glm::vec3 forward = unitOr(target - position, {0, 0, -1});
    const bool upIsUsable = glm::length(glm::cross(forward, unitOr(up, forward))) > 1e-6f;
    const glm::vec3 otherUp = std::abs(forward.y) > 0.5f ? glm::vec3{0, 0, forward.y} : glm::vec3{0, 1, 0};
    return glm::lookAt(glm::vec3{0}, forward, upIsUsable ? up : otherUp) * glm::translate(-position);
}

glm::mat4 Camera::projectionMatrix(float aspect) const {
    return projection ? *projection : glm::perspective(glm::radians(fovDegrees), aspect, nearPlane, farPlane);
}

void Camera::frame(const Bounds& bounds, float aspect) {
    if (bounds.empty()) return;
    const glm::vec3 backwards = unitOr(position - target, {0, 0, 1});
    const glm::mat3 toEye(Camera{.position = backwards, .up = up}.viewMatrix());
    constexpr float margin = 1.1f;
    const glm::vec2 slope = std::tan(glm::radians(fovDegrees) / 2) / margin * glm::vec2{aspect, 1};

    float distance = 0;
    for (int corner = 0; corner < 8; ++corner) {
        const glm::vec3 side = glm::vec3(corner & 1, (corner >> 1) & 1, corner >> 2) - 0.5f;
        const glm::vec3 point = toEye * (side * bounds.size());
        distance = std::max(distance, point.z + std::max(std::abs(point.x) / slope.x, std::abs(point.y) / slope.y));
    }
    target = bounds.center();
    position = target + backwards * (distance > 0 ? distance : 1);
}

}  // namespace easel
