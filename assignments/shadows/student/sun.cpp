#include "sun.h"

#include <cmath>

glm::mat4 worldToSun(glm::vec3 direction, glm::vec3 center, float radius) {
    // BEGIN SOLUTION sun
    const glm::vec3 way = glm::normalize(direction);
    const glm::vec3 up = std::abs(way.y) > 0.99f ? glm::vec3{1, 0, 0} : glm::vec3{0, 1, 0};
    return glm::ortho(-radius, radius, -radius, radius, 0.0f, 2 * radius) *
           glm::lookAt(center - radius * way, center, up);
    // STUB
    // return glm::mat4{1};
    // END SOLUTION
}
