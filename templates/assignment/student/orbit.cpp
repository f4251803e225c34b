#include "orbit.h"

glm::mat4 moonMatrix(float radius, float seconds) {
    // BEGIN SOLUTION orbit
    return glm::rotate(seconds, glm::vec3{0, 1, 0}) * glm::translate(glm::vec3{radius, 0, 0});
    // STUB
    // return glm::translate(glm::vec3{0, 1.6f, 0});
    // END SOLUTION
}
