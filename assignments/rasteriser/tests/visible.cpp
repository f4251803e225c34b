#include "raster.h"

#include <easel/test.h>

EASEL_TEST(bounds) {
    const Box box = boundingBox({2.5f, 1.25f}, {7.25f, 3}, {4, 6.75f}, {10, 10});
    report.add("low", box.low);
    report.add("high", box.high);
    report.add("high, past the picture's edge", boundingBox({2, 1}, {70, 3}, {4, 60}, {10, 8}).high);
}

EASEL_TEST(barycentric) {
    const glm::vec2 a{1, 1}, b{9, 2}, c{3, 7};
    report.add("at corner b", barycentric(b, a, b, c));
    report.add("inside", barycentric({4, 3}, a, b, c));
    report.add("outside", barycentric({9, 7}, a, b, c));
}

EASEL_TEST(depth) {
    Framebuffer frame({3, 2}, {0, 0, 0});
    writePixel(frame, {2, 1}, 0.6f, {1, 0, 0});
    report.add("the first colour", frame.color({2, 1}));
    writePixel(frame, {2, 1}, 0.3f, {0, 1, 0});
    report.add("after a nearer one", frame.color({2, 1}));
    writePixel(frame, {2, 1}, 0.5f, {0, 0, 1});
    report.add("after a farther one", frame.color({2, 1}));
    report.add("the depth", frame.depth({2, 1}));
}

// No pixel's centre lies on an edge, so there is one right answer.
EASEL_TEST(coverage) {
    Framebuffer frame({10, 6}, {0, 0, 0});
    fillTriangle(frame, {{0.7f, 0.3f}}, {{9.4f, 1.9f}}, {{3.2f, 5.9f}});
    for (int y = 0; y < 6; ++y) {
        std::string row;
        for (int x = 0; x < 10; ++x) row += frame.color({x, y}).r > 0 ? '#' : '.';
        report.add("row " + std::to_string(y), row);
    }
}

EASEL_TEST(perspective) {
    report.add("all as far", perspectiveWeights({0.2f, 0.3f, 0.5f}, {4, 4, 4}));
    report.add("half way to a far corner", perspectiveWeights({0.5f, 0.5f, 0}, {1, 3, 2}));
    report.add("in the middle", perspectiveWeights(glm::vec3{1.0f / 3}, {2, 5, 10}));
}
