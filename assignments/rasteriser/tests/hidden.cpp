#include "raster.h"

#include <easel/test.h>

EASEL_TEST(boundsAtTheEdges) {
    const Box box = boundingBox({-3.5f, 4.2f}, {5.1f, -0.4f}, {-1, 30}, {16, 9});
    report.add("low", box.low);
    report.add("high", box.high);
}

EASEL_TEST(barycentricClockwise) {
    report.add("inside", barycentric({30, 20}, {10, 5}, {25, 60}, {70, 12}));
    report.add("outside", barycentric({-5, 20}, {10, 5}, {25, 60}, {70, 12}));
}
