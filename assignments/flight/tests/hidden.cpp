#include "flight.h"

#include <easel/test.h>

EASEL_TEST(splineAroundTheEnds) {
    const std::vector<glm::vec3> points{{1, 0, 0}, {3, 5, 1}, {-2, 4, 2}, {-4, 1, -3}, {0, -2, -5}, {2, -1, -2}};
    report.add("the last piece", splinePoint(points, 5.7f));
    report.add("the third lap", splinePoint(points, 14.2f));
    report.add("before the start", splinePoint(points, -1.3f));
}
