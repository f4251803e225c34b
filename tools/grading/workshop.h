// Building one student/ folder and running an assignment's checks on it. No build file of the student's is used.
#pragma once

#include "grading/assignment.h"
#include "grading/cmake_builder.h"
#include "grading/sandbox.h"

#include <set>

namespace easel::grading {

/// What one check's run left.
struct CheckOutput {
    std::optional<std::string> bytes{};  ///< The picture or the JSON.
    RunOutcome run{};
};

/// What all left.
struct Outputs {
    RunOutcome build;                            ///< It has a failure if the program could not be built.
    std::map<std::string, CheckOutput> byCheck;  ///< By the check's id.
};

/// Any number of threads may use one.
class Workshop {
public:
    /// Compiles what all submissions share: Easel's header, and the files of the starter that most leave as they are.
    /// With a `cmakeFolder`, CMake builds everything there instead. That is unconfined, and for one thread only.
    Workshop(const Assignment& assignment, const Sandbox& sandbox,
             const std::filesystem::path& cmakeFolder = usualCMakeFolder());

    /// A place among the user's caches on Windows, and none elsewhere.
    static std::filesystem::path usualCMakeFolder();

    /// Builds and runs. Hidden checks, and their files, enter the cell only once all visible ones are done.
    Outputs run(const FileSet& student) const;

private:
    class Bench;

    void makeKit() const;
    void compileStarter();
    bool hasStartersHeaders(const FileSet& student) const;

    const Assignment& assignment_;
    const Sandbox& sandbox_;
    std::optional<CMakeBuilder> cmake_;
    FileSet objects_;  // by the path of their source in a cell
    std::set<std::string> headers_;
};

}  // namespace easel::grading
