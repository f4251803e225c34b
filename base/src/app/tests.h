#pragma once

#include <filesystem>
#include <string>

namespace easel {

/// The version of what `runTest` writes.
constexpr int testReportFormat = 1;

/// Runs an `EASEL_TEST` that is linked into this program, and writes its values as JSON to a file, or prints them.
void runTest(const std::string& name, const std::filesystem::path& file);

}  // namespace easel
