#include "transforms.h"

#include <easel/test.h>

namespace {

glm::vec3 movedBy(const glm::mat4& matrix, glm::vec3 point) {
    const glm::vec4 moved = matrix * glm::vec4(point, 1);
    return glm::vec3(moved) / moved.w;
}

}  // namespace

EASEL_TEST(move) {
    report.add("(1, 1, 1) moved by (2, -3, 4)", translation({2, -3, 4}) * glm::vec4{1});
    report.add("a direction, which no move changes", translation({2, -3, 4}) * glm::vec4{1, 2, 3, 0});
    report.add("(1, 1, 1) scaled by (2, 3, -4)", scaling({2, 3, -4}) * glm::vec4{1});
}

EASEL_TEST(turn) {
    report.add("X, by 90 about Z", movedBy(rotation(90, {0, 0, 1}), {1, 0, 0}));
    report.add("(1, 2, 3), by -30 about Y", movedBy(rotation(-30, {0, 1, 0}), {1, 2, 3}));
    report.add("X, by 120 about (1, 1, 1)", movedBy(rotation(120, {1, 1, 1}), {1, 0, 0}));
}

EASEL_TEST(order) {
    const glm::mat4 model =
        modelMatrix(glm::translate(glm::vec3{10, 0, 0}), glm::rotate(glm::radians(90.0f), glm::vec3{0, 0, 1}),
                    glm::scale(glm::vec3{2, 3, 4}));
    report.add("the origin", movedBy(model, {0, 0, 0}));
    report.add("(1, 1, 1)", movedBy(model, {1, 1, 1}));
}

EASEL_TEST(view) {
    const glm::mat4 view = viewMatrix({3, 4, 5}, {1, 0, 0}, {0, 1, 0});
    report.add("the eye", movedBy(view, {3, 4, 5}));
    report.add("the target", movedBy(view, {1, 0, 0}));
    report.add("(2, 1, -1)", movedBy(view, {2, 1, -1}));
}

EASEL_TEST(projection) {
    const glm::mat4 projection = perspective(60, 2, 0.5f, 20);
    report.add("on the near plane", movedBy(projection, {0.1f, 0.2f, -0.5f}));
    report.add("on the far plane", movedBy(projection, {-8, 3, -20}));
    report.add("between them", projection * glm::vec4{1, 1, -4, 1});
}
