// From what runs have left to scores. This happens outside the sandbox, and trusts nothing in those files.
#pragma once

#include "grading/workshop.h"

namespace easel::grading {

/// One check.
struct CheckResult {
    bool passed = false;
    std::vector<std::string> reasons{};   ///< Why not.
    std::string output{};                 ///< What the program printed.
    std::string picture{}, difference{};  ///< As PNG files, made here.
};

/// One submission.
struct Result {
    std::string problem{}, problemDetails{};  ///< Why no check could run; empty if they did.
    std::vector<std::string> notes{};
    std::map<std::string, CheckResult> checks{};  ///< By id. Every check has one.

    /// Whether all its checks, or all its visible ones, have passed.
    bool passes(const Task& task, bool withHidden = true) const;
    double scoreOf(const Task& task) const { return passes(task) ? task.points : 0; }
    /// A few lines on what has failed among those checks.
    std::string describe(const Task& task, bool withHidden) const;
};

/// Compares outputs with what is expected.
Result judge(const Assignment& assignment, const Outputs& outputs);

/// The result of a submission that cannot even be built.
Result resultOfProblem(const Assignment& assignment, std::string problem, std::string details = "");

/// Runs the solution, and keeps what it gives as each check's `expected`. It throws if that fails.
void makeReferences(Assignment& assignment, const Workshop& workshop);

/// The start and the end of a long text, as UTF-8 without control characters.
std::string excerptOf(const std::string& text);

}  // namespace easel::grading
