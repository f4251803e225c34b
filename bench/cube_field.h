// The scene that Easel and the raw Vulkan program both draw: a square of turning cubes that just fills the view.
#pragma once

#include <glm/glm.hpp>
#include <glm/gtx/transform.hpp>

#include <cmath>

/// How many stand in a row.
inline int sideFor(int count) { return static_cast<int>(std::ceil(std::sqrt(count))); }

/// How far along +Z the camera stands.
inline float distanceFor(int count) { return 2.0f * static_cast<float>(sideFor(count)) + 1; }

/// Where one of them is at some time.
inline glm::mat4 cubeMatrix(int index, int side, float time) {
    const glm::vec2 place = 1.6f * (glm::vec2(index % side, index / side) - static_cast<float>(side - 1) / 2);
    glm::mat4 matrix = glm::rotate(time + 0.1f * static_cast<float>(index) + 0.7f, glm::vec3{0.6f, 0.8f, 0});
    matrix[3] = {place, 0, 1};
    return matrix;
}
