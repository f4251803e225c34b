// Everything that differs between operating systems.
#pragma once

#include <filesystem>
#include <functional>
#include <memory>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <thread>
#include <vector>

namespace easel::platform {

/// The words of the command line as UTF-8, which on Windows `argv` is not. There it also makes the console show UTF-8.
class Arguments {
public:
    Arguments(int argc, char** argv);
    Arguments(const Arguments&) = delete;

    int count() const { return static_cast<int>(words_.size()); }
    char** values() { return pointers_.data(); }

private:
    std::vector<std::string> words_;
    std::vector<char*> pointers_;
};

/// The running program's file; empty if the system will not say.
std::filesystem::path executablePath();

/// Where this user's caches go; empty if there is no such place.
std::filesystem::path cacheFolder();

/// An environment variable; empty if it is not set.
std::string environment(const char* name);

/// Sets an environment variable for this process.
void setEnvironment(const char* name, const std::string& value);

/// Whether a person is watching standard error, so that a line may be redrawn.
bool standardErrorIsTerminal();

/// Maps `size` bytes of a file into memory until the pointer is dropped. Null if that cannot be done.
std::shared_ptr<const char> mapFile(const std::filesystem::path& file, std::size_t size);

/// Says that a part of a mapped file is not needed soon. It can still be read.
void releaseMappedPages(std::string_view part);

/// Says that fresh memory will be filled at once. Where the system has large pages, that then takes far fewer faults.
void preferLargePages(const void* start, std::size_t size);

/// Keeps freed memory for reuse. A CPU driver frees megabytes after each frame, and would fault them in again.
void keepFreedMemory();

/// Makes a sleeping thread wake on another core than the caller's, where some schedulers would leave it waiting.
void steerAway(std::thread& sleeper);

/// Lets the calling thread run on every core again.
void endSteering();

/// Text in a Windows code page, such as 1251, as UTF-8. Nothing if the bytes are not valid in that code page.
std::optional<std::string> decodeCodePage(std::string_view bytes, int codePage);

/// Runs `work` in a copy of this process, on a very large stack, and returns its bytes. If it crashes or takes over
/// `seconds`, some or all of them are missing. Where processes cannot be copied, it simply calls `work`.
std::string runIsolated(unsigned seconds, const std::function<std::string()>& work);

/// `runIsolated` holds this while it copies the process. Hold it while loading a driver, or the copy may get a lock of
/// the system's that nobody there will release.
std::mutex& copyingLock();

/// Another program to run. Its words reach it as they are, with no shell between.
struct Process {
    std::vector<std::string> words;
    std::filesystem::path folder{};  ///< Where it starts; left out, here.
    double seconds = 3600;           ///< After that it is ended, with all that it has started.
    std::size_t mostOutput = 16 << 20;
    bool blocksSockets = false;  ///< It and its children can open none. Where that cannot be had, it does not start.
    std::function<bool(long processId)> mustStop{};  ///< Asked ten times a second.
};

/// How it went.
struct ProcessResult {
    enum End { Exited, Signalled, TimedOut, Flooded, Stopped, NotStarted } end = NotStarted;
    int code = 0;          ///< The exit code, or the signal.
    std::string output{};  ///< Standard output and standard error together.

    bool succeeded() const { return end == Exited && code == 0; }
};

/// Runs it with no input, and waits. Any thread may call this.
ProcessResult runProcess(const Process& process);

/// While it lives Ctrl-C, or a request to end, only sets a flag and stops `runProcess`, so that the program can clean
/// up. A second one ends it at once, and so does the end of `patience` seconds, if that is above 0.
class InterruptCatcher {
public:
    explicit InterruptCatcher(unsigned patience = 0);
    InterruptCatcher(const InterruptCatcher&) = delete;
    ~InterruptCatcher();
};

/// That flag.
bool wasInterrupted();

/// What a fatal signal means, and what to look for. Null for a signal that is no crash.
const char* describeCrash(int signal);

/// From now on a crash prints that before it ends the program, unless someone else is handling it already.
void reportCrashes();

/// While it lives, the report of a crash names this as what was running.
class Activity {
public:
    explicit Activity(const char* name);
    Activity(const Activity&) = delete;
    ~Activity();
};

/// Whether this process may act as any user.
bool isRoot();

/// Gives a file to a user and a group. Returns whether it could.
bool setOwner(const std::filesystem::path& file, unsigned user, unsigned group);

/// Ends a process by its id. With `onlyHalt`, it stays but runs no more.
void endProcess(long id, bool onlyHalt);

}  // namespace easel::platform
