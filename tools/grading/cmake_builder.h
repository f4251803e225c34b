// Building by CMake, for a system on which Easel is a static library, or the compiler takes other flags than g++.
#pragma once

#include "grading/file_set.h"
#include "grading/sandbox.h"

namespace easel::grading {

/// A project that lasts from run to run, so that Easel itself is built in it only once. For one thread at a time.
class CMakeBuilder {
public:
    explicit CMakeBuilder(std::filesystem::path folder) : folder_(std::move(folder)) {}

    /// Makes `files` its sources: student/, and tests in checks/.
    void lay(const FileSet& files) const;
    /// Builds a program of student/ and, unless it is empty, one file of checks/.
    RunOutcome build(const std::string& program, const std::string& test) const;
    /// Where that program then is.
    std::string pathOf(const std::string& program) const;

private:
    std::filesystem::path folder_;
};

}  // namespace easel::grading
