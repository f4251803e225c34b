#include "mapping.h"

#include <cmath>

glm::vec2 sphereTexCoord(glm::vec3 direction) {
    // BEGIN SOLUTION sphere
    const glm::vec3 d = glm::normalize(direction);
    return {0.5f + std::atan2(d.x, d.z) / glm::two_pi<float>(), std::acos(d.y) / glm::pi<float>()};
    // STUB
    // return {0.5f + direction.x, 0.5f - direction.y};
    // END SOLUTION
}

glm::vec3 tangentOf(const std::array<glm::vec3, 3>& corners, const std::array<glm::vec2, 3>& texCoords) {
    // BEGIN SOLUTION tangent
    const glm::vec3 edge1 = corners[1] - corners[0], edge2 = corners[2] - corners[0];
    const glm::vec2 change1 = texCoords[1] - texCoords[0], change2 = texCoords[2] - texCoords[0];
    const float determinant = change1.x * change2.y - change2.x * change1.y;
    return glm::normalize((edge1 * change2.y - edge2 * change1.y) / determinant);
    // STUB
    // return {0, 0, 1};
    // END SOLUTION
}
