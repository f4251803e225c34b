// For the tests of assignments and grading.
#pragma once

#include "support/pictures.h"

#include <map>

namespace easel::test {

/// Runs the `easel` command.
Outcome easelCommand(Words words);

/// Unpacks a zip file.
void unzip(const fs::path& zip, const fs::path& folder);

/// From each submission, and each column's name, to the number there.
using Grades = std::map<std::string, std::map<std::string, double>>;

/// Reads the grades.csv in a folder, by Python's reader and not by ours.
Grades readGrades(const fs::path& folder);

}  // namespace easel::test
