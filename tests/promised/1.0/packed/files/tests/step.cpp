#include <easel/test.h>

float stepFrom(float place, float stride);

EASEL_TEST(step) {
    report.add("from 1 by 2", stepFrom(1, 2));
    report.add("a word", "right");
}
