#pragma once

#include <easel/error.h>

#include <functional>
#include <string>
#include <vector>

namespace easel {

/// A wrong call of a program: exit code 2.
struct UsageError : Error {
    using Error::Error;
};

/// One flag of a program.
struct Flag {
    std::string name;       ///< With its dashes.
    std::string valueName;  ///< For the help, such as "WxH". Empty if it takes no value.
    std::string help;
    /// Takes the value. If it is no good, this throws an `Error` that says what would be.
    std::function<void(const std::string& value)> apply;
    bool repeats = false;  ///< Otherwise only the last counts.
};

/// What a program accepts. This is the only use of CLI11, which is slow to compile.
struct CommandLine {
    std::string description;
    std::vector<Flag> flags;
    std::string argumentName;  ///< What the words that are not flags are. Empty if there may be none.
    std::string footer;

    /// Applies the flags and fills in `arguments`, or throws `UsageError`. Returns false if it printed the help
    /// or the version instead.
    bool parse(int argc, const char* const* argv, std::vector<std::string>& arguments) const;
};

/// What `--version` prints.
const char* versionText();

/// Runs a program's body, prints whatever it throws, and returns the exit code.
int runAndReport(const std::function<int()>& body);

}  // namespace easel
