// The comments that fence a solution, and give the stub that replaces it:
//
//   // BEGIN SOLUTION depth
//   return z < stored;
//   // STUB
//   // return true;
//   // END SOLUTION
#pragma once

#include <string>
#include <vector>

namespace easel::grading {

/// One fenced solution.
struct Fence {
    std::string task;
    std::size_t line;
    std::string text;
};

/// A file in its two forms, neither with markers.
struct SplitFile {
    std::string starter, solution;
    std::vector<Fence> fences;
};

/// Throws, with the name and the line, at markers that are nested, unbalanced or misspelt. A file with none stays as it
/// is.
SplitFile splitAtMarkers(const std::string& bytes, const std::string& fileName);

}  // namespace easel::grading
