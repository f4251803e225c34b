#pragma once

#include "grading/assignment.h"

namespace easel::grading {

/// Throws if a starter project holds solution text, a hidden check, or any assignment's own files.
void checkForLeaks(const Assignment& assignment, const FileSet& starter);

}  // namespace easel::grading
