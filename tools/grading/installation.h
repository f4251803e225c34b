// Where this Easel's own files are, in a build tree or installed, and the projects that are made from them.
#pragma once

#include "grading/file_set.h"

namespace easel::grading {

/// The places.
struct Installation {
    std::filesystem::path source;   ///< Easel's source tree, or the installed copy of it.
    std::filesystem::path library;  ///< The file that programs are linked with.
    std::string compiler;
    std::filesystem::path glm;  ///< The folder that holds glm/.

    /// Those of the running program.
    static const Installation& own();

    /// Some files of `source`, by their folder, which ends with a slash.
    FileSet read(const std::string& folder) const;
    /// All that it takes to build Easel elsewhere. It holds no example, template or assignment.
    FileSet engine() const;
    /// A whole project that `./run` can build, around the content of student/.
    FileSet projectAround(const FileSet& student) const;
};

}  // namespace easel::grading
