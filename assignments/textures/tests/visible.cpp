#include "mapping.h"

#include <easel/test.h>

EASEL_TEST(sphere) {
    report.add("+Z", sphereTexCoord({0, 0, 1}));
    report.add("+X", sphereTexCoord({1, 0, 0}));
    report.add("north, to the left and behind", sphereTexCoord({-0.48f, 0.6f, -0.64f}));
    report.add("a long direction", sphereTexCoord({2, -3, 6}));
}

EASEL_TEST(tangent) {
    const std::array<glm::vec3, 3> corners{{{0, 0, 0}, {2, 0, 1}, {0, 3, 1}}};
    report.add("u along the first edge", tangentOf(corners, {{{0, 0}, {1, 0}, {0, 1}}}));
    report.add("a turned texture", tangentOf(corners, {{{0.2f, 0.1f}, {0.7f, 0.4f}, {0.1f, 0.9f}}}));
    report.add("a mirrored one", tangentOf(corners, {{{1, 0}, {0, 0}, {1, 1}}}));
}
