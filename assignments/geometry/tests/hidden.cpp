#include "measures.h"

EASEL_TEST(tallGrid) { measureGrid(report, 2, 7); }

EASEL_TEST(smoothWithALoneVertex) {
    report.add("the normals",
               smoothNormals({{0, 0, 0}, {5, 0, 1}, {0, 2, 0}, {9, 9, 9}, {0, 0, 3}}, {0, 1, 2, 0, 2, 4}));
}
