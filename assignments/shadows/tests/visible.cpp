#include "sun.h"

#include <easel/test.h>

namespace {

// The sun's camera may be rolled in any way, so only the distance from the middle of its picture counts.
void measure(easel::Report& report, const std::string& when, glm::vec3 direction, glm::vec3 across) {
    const glm::vec3 center{1, 2, -3}, way = glm::normalize(direction);
    const glm::mat4 matrix = worldToSun(direction, center, 4);
    const auto add = [&](const std::string& name, glm::vec3 offset) {
        const glm::vec4 clip = matrix * glm::vec4(center + offset, 1);
        report.add(when + ", " + name + " (distance from the middle, depth, w)",
                   glm::vec3{glm::length(glm::vec2(clip)), clip.z, clip.w});
    };
    add("the centre", {0, 0, 0});
    add("nearest to the sun", -4.0f * way);
    add("at the rim", 4.0f * across);
    add("a quarter of the way around the rim", 4.0f * glm::cross(way, across));
}

}  // namespace

EASEL_TEST(sun) {
    measure(report, "evening", {3, -4, 0}, {0, 0, 1});
    measure(report, "noon", {0, -1, 0}, {1, 0, 0});
}
