// An assignment in memory, whether it came from the instructor's folder or from a packed one.
#pragma once

#include "grading/compare_pictures.h"
#include "grading/file_set.h"

#include <functional>
#include <vector>

namespace easel::grading {

/// The version of assignment.toml, and of a packed assignment.
constexpr int assignmentFormat = 1;

/// One comparison with the solution.
struct Check {
    enum Kind { Picture, Scene, Test } kind = Picture;
    std::string id;     ///< Its task's id and its number, such as "depth-2". It names its files.
    std::string name;   ///< For the student.
    std::string where;  ///< The file and line that define it.
    bool hidden = false;
    std::vector<std::string> flags;
    std::string input;  ///< A script among `Assignment::files`, or none.
    std::string test, testFile;
    PictureTolerance picture;
    std::vector<std::string> only;
    double tolerance = 1e-3;  ///< Of numbers.
    std::string expected;     ///< The bytes that the solution gives.

    /// The file that a run writes, and that holds `expected`.
    std::string resultFile() const { return id + (kind == Picture ? ".png" : ".json"); }
};

/// It earns its points if all its checks pass.
struct Task {
    std::string id, title, where;
    double points = 0;
    std::vector<Check> checks;
};

/// What one run of a student's program may take.
struct Limits {
    double seconds = 20, compileSeconds = 120;
    std::size_t megabytes = 512;
};

/// All of it.
struct Assignment {
    std::string id, title;
    Limits limits;
    std::vector<Task> tasks;
    std::optional<Check> gallery;            ///< A picture of the whole work, which earns nothing.
    FileSet files;                           ///< The tests and the scripts.
    FileSet starter;                         ///< student/ with stubs. A starter's own packed assignment has none.
    FileSet solution;                        ///< student/ solved. No packed assignment has it.
    FileSet handout;                         ///< README.md, and the files that it refers to.
    std::vector<std::string> solutionTexts;  ///< What the markers fence.

    /// The checks of all tasks in order, and the gallery's.
    std::vector<const Check*> checks() const;
    /// Sets each one's `expected`.
    void setExpected(const std::function<std::string(const Check&)>& bytesFor);
};

/// Reads an instructor's folder or a packed one, or throws at the first mistake.
Assignment loadAssignment(const std::filesystem::path& folder);

/// The files of a packed assignment: its settings as JSON, the tests, the scripts and the expected results. A student's
/// has nothing that is hidden. The autograder's has all, and the starter's files too.
FileSet packAssignment(const Assignment& assignment, bool isForStudents);

}  // namespace easel::grading
