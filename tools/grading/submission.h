// From what a student really sends to the content of student/.
#pragma once

#include "grading/file_set.h"

#include <vector>

namespace easel::grading {

/// The result.
struct Submission {
    FileSet files;
    std::vector<std::string> notes;  ///< What was left out or filled in.
    std::string problem;             ///< Why it cannot be graded; empty if it can.
};

/// The most that student/ may hold once it is unpacked.
constexpr std::size_t mostSubmissionBytes = std::size_t{200} << 20, mostSubmissionFiles = 2000;

/// Reads a folder or an archive. `starter` tells which folder in it is student/, and supplies what was left out.
Submission readSubmission(const std::filesystem::path& place, const FileSet& starter);

}  // namespace easel::grading
