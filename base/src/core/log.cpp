#include "core/log.h"

#include "core/notices.h"
#include "core/platform.h"
#include "core/text.h"

#include <atomic>
#include <cstdio>
#include <mutex>
#include <set>

namespace easel {
namespace {

struct Terminal {
    std::mutex mutex;
    std::set<std::string, std::less<>> said;
    std::size_t statusLength = 0;
    std::atomic<bool> failed = false;

    void clearStatus() {
        if (statusLength > 0) fmt::print(stderr, "\r{}\r", std::string(statusLength, ' '));
        statusLength = 0;
    }
};

Terminal& terminal() {
    static Terminal instance;
    return instance;
}

const char* prefixOf(Severity severity) {
    if (severity == Severity::Error) return "error: ";
    return severity == Severity::Warning ? "warning: " : "";
}

}  // namespace

void log(Severity severity, std::string_view message) {
    if (severity != Severity::Note) addNotice(severity, message);
    const std::string line = prefixOf(severity) + printable(message) + "\n";
    const std::lock_guard lock(terminal().mutex);
    terminal().clearStatus();
    std::fputs(line.c_str(), stderr);
}

void logOnce(Severity severity, std::string_view message) {
    {
        // A message that holds a changing number would otherwise fill the terminal, and then the memory.
        constexpr std::size_t mostRemembered = 1000;
        const std::lock_guard lock(terminal().mutex);
        auto& said = terminal().said;
        if (said.contains(message) || said.size() > mostRemembered) return;
        said.emplace(message);
        if (said.size() > mostRemembered) message = "there are too many warnings to show more; mend those above first";
    }
    log(severity, message);
}

void reportFailure(std::string_view message) {
    terminal().failed = true;
    logOnce(Severity::Error, message);
}

bool anyFailureReported() { return terminal().failed; }

void withdrawMessages(std::string_view start) {
    removeNotices(start);
    const std::lock_guard lock(terminal().mutex);
    std::erase_if(terminal().said, [&](const std::string& message) { return message.starts_with(start); });
}

void forgetLoggedMessages() {
    terminal().failed = false;
    withdrawMessages("");
}

void showStatusLine(std::string_view line) {
    const std::lock_guard lock(terminal().mutex);
    terminal().clearStatus();
    if (line.empty()) return;
    std::fputs(printable(line).c_str(), stderr);
    if (platform::standardErrorIsTerminal()) {
        terminal().statusLength = line.size();
    } else {
        std::fputc('\n', stderr);
    }
}

std::string describeCurrentException() {
    try {
        throw;
    } catch (const std::bad_alloc&) {
        return "out of memory; close other programs, or use smaller models and textures";
    } catch (const std::filesystem::filesystem_error& error) {
        return fmt::format(
            "cannot use {} ({}); check that it is there, that you may write to it, and that the disk has room",
            utf8(error.path1()), error.code().message());
    } catch (const std::exception& error) {
        return error.what();
    } catch (const std::string& text) {
        return text;
    } catch (const char* text) {
        return text;
    } catch (...) {
        return "something was thrown that is not a std::exception; throw a std::runtime_error to see its text here";
    }
}

}  // namespace easel
