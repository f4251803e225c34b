// Messages for the person at the terminal. They go to standard error, and any thread may send them.
#pragma once

#include <easel/error.h>

#include <fmt/format.h>

#include <string>
#include <string_view>

namespace easel {

/// How bad a message is.
enum class Severity { Note, Warning, Error };

/// Prints one message.
void log(Severity severity, std::string_view message);

/// Prints a message unless it has been printed before: for mistakes that recur every frame.
void logOnce(Severity severity, std::string_view message);

/// Prints an error once, and remembers it. The program can go on, but a headless run will end with exit code 1.
void reportFailure(std::string_view message);

/// Whether `reportFailure` has been called.
bool anyFailureReported();

/// Takes the messages that start with `start` off the picture, and lets `logOnce` say them again.
void withdrawMessages(std::string_view start);

/// Forgets failures, and lets `logOnce` say everything again, as a new run of an app should.
void forgetLoggedMessages();

/// Shows a line that the next one replaces. An empty line clears it.
void showStatusLine(std::string_view line);

/// Throws an `Error` with a formatted message.
template <class... Arguments>
[[noreturn]] void fail(fmt::format_string<Arguments...> format, Arguments&&... arguments) {
    throw Error(fmt::format(format, std::forward<Arguments>(arguments)...));
}

/// Prints a formatted warning, once.
template <class... Arguments>
void warnOnce(fmt::format_string<Arguments...> format, Arguments&&... arguments) {
    logOnce(Severity::Warning, fmt::format(format, std::forward<Arguments>(arguments)...));
}

/// Inside a `catch` block: what was thrown, in words.
std::string describeCurrentException();

}  // namespace easel
