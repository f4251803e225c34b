#include "orbit.h"

#include <easel/test.h>

// What is reported is compared with what the solution reports.
EASEL_TEST(orbit) {
    report.add("at the start", moonMatrix(2, 0));
    report.add("after a second", moonMatrix(3, 1));
}
