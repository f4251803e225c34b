// The links in an assignment's README.md, which decide what goes to the students with it.
#pragma once

#include "grading/file_set.h"

#include <vector>

namespace easel::grading {

/// A link or a picture that names a file or a folder.
struct Link {
    std::string path;  ///< As a `FileSet` would have it.
    size_t line = 0;   ///< Counted from 1.
};

/// Those of a Markdown text, and of the HTML in it. Web addresses, and whatever stands in code, are left out.
std::vector<Link> linksIn(const std::string& markdown);

/// Warns of each link in the starter's README.md that would lead a student nowhere.
void warnOfDeadLinks(const FileSet& starter, const std::string& readmeName);

}  // namespace easel::grading
