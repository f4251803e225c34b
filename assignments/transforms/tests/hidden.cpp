#include "transforms.h"

#include <easel/test.h>

EASEL_TEST(turnAboutALongAxis) { report.add("the matrix", rotation(215, {3, -4, 12})); }

EASEL_TEST(viewWithATiltedUp) { report.add("the matrix", viewMatrix({-2, 7, 1}, {4, -1, 3}, {1, 2, 0.5f})); }
