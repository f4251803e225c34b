// Comparing scene dumps, and the reports of tests.
#pragma once

#include <string>
#include <vector>

namespace easel::grading {

/// A line with both values for each that differs; none if all match. Numbers match within `tolerance`, or that fraction
/// of the expected one if it is above 1. `only` has paths such as "objects/robot/shapes/*/world"; with none, all of a
/// test's report counts. Draws match in any order. It throws if a path names nothing in `expected`.
std::vector<std::string> compareValues(const std::string& got, const std::string& expected,
                                       const std::vector<std::string>& only, double tolerance);

}  // namespace easel::grading
