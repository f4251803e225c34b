#include "transforms.h"

#include <cmath>

glm::mat4 translation(glm::vec3 offset) {
    // BEGIN SOLUTION move
    return fromRows({1, 0, 0, offset.x}, {0, 1, 0, offset.y}, {0, 0, 1, offset.z}, {0, 0, 0, 1});
    // STUB
    // return glm::mat4{1};
    // END SOLUTION
}

glm::mat4 scaling(glm::vec3 factors) {
    // BEGIN SOLUTION move
    return fromRows({factors.x, 0, 0, 0}, {0, factors.y, 0, 0}, {0, 0, factors.z, 0}, {0, 0, 0, 1});
    // STUB
    // return glm::mat4{1};
    // END SOLUTION
}

glm::mat4 rotation(float degrees, glm::vec3 axis) {
    // BEGIN SOLUTION turn
    const glm::vec3 k = glm::normalize(axis);
    const float angle = glm::radians(degrees), cosine = std::cos(angle), sine = std::sin(angle);
    const auto turned = [&](glm::vec3 v) {
        return v * cosine + glm::cross(k, v) * sine + k * glm::dot(k, v) * (1 - cosine);
    };
    return glm::mat3(turned({1, 0, 0}), turned({0, 1, 0}), turned({0, 0, 1}));
    // STUB
    // return glm::mat4{1};
    // END SOLUTION
}

glm::mat4 modelMatrix(const glm::mat4& move, const glm::mat4& turn, const glm::mat4& scale) {
    // BEGIN SOLUTION order
    return move * turn * scale;
    // STUB
    // return move;
    // END SOLUTION
}

glm::mat4 viewMatrix(glm::vec3 eye, glm::vec3 target, glm::vec3 up) {
    // BEGIN SOLUTION view
    const glm::vec3 back = glm::normalize(eye - target);
    const glm::vec3 right = glm::normalize(glm::cross(up, back));
    const glm::vec3 top = glm::cross(back, right);
    const auto rowOf = [&](glm::vec3 axis) { return glm::vec4(axis, -glm::dot(axis, eye)); };
    return fromRows(rowOf(right), rowOf(top), rowOf(back), {0, 0, 0, 1});
    // STUB
    // // A camera that cannot move, so that there is something to see.
    // return fromRows({1, 0, 0, 0}, {0, 1, 0, 0}, {0, 0, 1, -10}, {0, 0, 0, 1});
    // END SOLUTION
}

glm::mat4 perspective(float fovDegrees, float aspect, float nearPlane, float farPlane) {
    // BEGIN SOLUTION projection
    const float c = 1 / std::tan(glm::radians(fovDegrees) / 2);
    const float a = farPlane / (nearPlane - farPlane), b = a * nearPlane;
    return fromRows({c / aspect, 0, 0, 0}, {0, c, 0, 0}, {0, 0, a, b}, {0, 0, -1, 0});
    // STUB
    // // A flat view, in which nothing shrinks with distance.
    // return fromRows({0.25f / aspect, 0, 0, 0}, {0, 0.25f, 0, 0}, {0, 0, -1 / farPlane, 0}, {0, 0, 0, 1});
    // END SOLUTION
}
