#include "flight.h"

#include <easel/test.h>

EASEL_TEST(look) {
    report.add("straight ahead", forwardOf({0, 0}));
    report.add("to the right and up", forwardOf({1, 0.5f}));
    const Head turned = turnHead({0.2f, 0.1f}, {30, -20});
    report.add("yaw and pitch after a drag to the right and up", glm::vec2{turned.yaw, turned.pitch});
    report.add("the pitch after a long drag down", turnHead({0, 0}, {0, 5000}).pitch);
}

EASEL_TEST(fly) {
    const glm::vec3 forward = glm::normalize(glm::vec3{1, 1, -2});
    easel::Frame frame{.deltaTime = 0.1f};
    report.add("no key", flyStep(forward, 5, frame));
    frame.input.press(easel::Key::A);
    report.add("A", flyStep(forward, 5, frame));
    frame.input.press(easel::Key::S);
    report.add("A and S", flyStep(forward, 5, frame));
}

EASEL_TEST(spline) {
    const std::vector<glm::vec3> points{{0, 0, 0}, {4, 1, 0}, {5, 3, 4}, {1, 0, 6}, {-2, 2, 3}};
    report.add("t = 1", splinePoint(points, 1));
    report.add("t = 1.5", splinePoint(points, 1.5f));
    report.add("t = 0.25, which needs the last point", splinePoint(points, 0.25f));
}

EASEL_TEST(pace) {
    const std::vector<float> lengths{0, 1, 5, 6, 10};
    report.add("on an entry", parameterAt(lengths, 0.5f, 5));
    report.add("between two", parameterAt(lengths, 0.5f, 2));
    report.add("in the second lap", parameterAt(lengths, 0.5f, 17));
}

EASEL_TEST(bank) {
    report.add("level", bankedUp({0, 0, -1}, {0, 0, 0}));
    report.add("in a turn to the right", bankedUp({0, 0, -1}, {9.81f, 0, 0}));
    report.add("climbing and braking", bankedUp({0, 0.6f, -0.8f}, {-2, 1, 5}));
}
