#include "core/platform.h"

#include "core/stopwatch.h"

#include <atomic>
#include <csignal>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>

#ifdef _WIN32
#define WIN32_LEAN_AND_MEAN
#include <io.h>
#include <windows.h>
// After windows.h, which it needs.
#include <shellapi.h>
#else
#include <fcntl.h>
#include <iconv.h>
#include <poll.h>
#include <pthread.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#endif
#ifdef __linux__
#include <linux/audit.h>
#include <linux/filter.h>
#include <linux/seccomp.h>
#include <malloc.h>
#include <sched.h>
#include <sys/prctl.h>
#include <sys/syscall.h>
#endif
#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

namespace easel::platform {

namespace {

std::atomic<bool> interrupted = false;

std::atomic<unsigned> patienceSeconds = 0;

void onInterrupt(int number) {
    interrupted = true;
    std::signal(number, SIG_DFL);
#ifndef _WIN32
    if (patienceSeconds == 0) return;
    std::signal(SIGALRM, [](int) { _exit(1); });
    alarm(patienceSeconds);
#endif
}

std::atomic<const char*> currentActivity = nullptr;

// A signal handler may call almost nothing, so this neither formats nor allocates.
void onCrash(int number) {
    const char* activity = currentActivity;
    for (const std::string_view part : {"error: ", activity ? activity : "the program", " ", describeCrash(number),
                                        "\nTo find the line, run the program in a debugger (in gdb: run, then bt)\n"}) {
#ifdef _WIN32
        _write(2, part.data(), static_cast<unsigned>(part.size()));
#else
        if (write(STDERR_FILENO, part.data(), part.size()) < 0) break;
#endif
    }
    std::signal(number, SIG_DFL);
    std::raise(number);
}

}  // namespace

const char* describeCrash(int signal) {
    switch (signal) {
#ifndef _WIN32
        case SIGTRAP:
#endif
        case SIGILL:
            return "crashed (an illegal instruction); look for a function that ends without returning its value";
        case SIGABRT: return "crashed (it aborted); its output may say why";
#ifndef _WIN32
        case SIGBUS:
#endif
        case SIGSEGV:
            return "crashed (a segmentation fault); look for an index past an end, a null pointer or endless recursion";
        case SIGFPE: return "crashed (a whole number was divided by zero)";
        default: return nullptr;
    }
}

void reportCrashes() {
#ifdef _WIN32
    for (const int number : {SIGSEGV, SIGABRT, SIGFPE, SIGILL}) {
        if (const auto before = std::signal(number, onCrash); before != SIG_DFL) std::signal(number, before);
    }
#else
    // After endless recursion, the handler needs a stack of its own.
    static char spare[128 << 10];
    stack_t stack{};
    if (sigaltstack(nullptr, &stack) == 0 && (stack.ss_flags & SS_DISABLE) != 0) {
        stack.ss_sp = spare;
        stack.ss_size = sizeof spare;
        stack.ss_flags = 0;
        sigaltstack(&stack, nullptr);
    }
    for (const int number : {SIGSEGV, SIGBUS, SIGABRT, SIGFPE, SIGILL, SIGTRAP}) {
        struct sigaction action {};
        if (sigaction(number, nullptr, &action) != 0 || action.sa_handler != SIG_DFL) continue;
        action.sa_handler = onCrash;
        action.sa_flags = SA_ONSTACK;
        sigaction(number, &action, nullptr);
    }
#endif
}

Activity::Activity(const char* name) { currentActivity = name; }

Activity::~Activity() { currentActivity = nullptr; }

void preferLargePages([[maybe_unused]] const void* start, [[maybe_unused]] std::size_t size) {
#ifdef __linux__
    constexpr std::size_t largePage = 2 << 20;
    void* first = const_cast<void*>(start);
    if (std::align(largePage, largePage, first, size)) madvise(first, size - size % largePage, MADV_HUGEPAGE);
#endif
}

void keepFreedMemory() {
#ifdef __GLIBC__
    mallopt(M_TRIM_THRESHOLD, 128 << 20);
    mallopt(M_MMAP_THRESHOLD, 32 << 20);
    mallopt(M_TOP_PAD, 16 << 20);
#endif
}

void steerAway([[maybe_unused]] std::thread& sleeper) {
#ifdef __linux__
    cpu_set_t cores;
    const int own = sched_getcpu();
    if (own < 0 || sched_getaffinity(0, sizeof cores, &cores) != 0) return;
    CPU_CLR(own, &cores);
    if (CPU_COUNT(&cores) > 0) pthread_setaffinity_np(sleeper.native_handle(), sizeof cores, &cores);
#endif
}

void endSteering() {
#ifdef __linux__
    cpu_set_t cores;
    if (sched_getaffinity(getpid(), sizeof cores, &cores) == 0) sched_setaffinity(0, sizeof cores, &cores);
#endif
}

std::mutex& copyingLock() {
    static std::mutex lock;
    return lock;
}

InterruptCatcher::InterruptCatcher(unsigned patience) {
    patienceSeconds = patience;
    for (const int number : {SIGINT, SIGTERM}) std::signal(number, onInterrupt);
}

InterruptCatcher::~InterruptCatcher() {
    for (const int number : {SIGINT, SIGTERM}) std::signal(number, SIG_DFL);
#ifndef _WIN32
    if (interrupted) alarm(0);
#endif
    interrupted = false;
}

Arguments::Arguments(int argc, char** argv) : words_(argv, argv + argc) {
#ifdef _WIN32
    SetConsoleOutputCP(CP_UTF8);
    int count = 0;
    const std::shared_ptr<wchar_t*> wide(CommandLineToArgvW(GetCommandLineW(), &count), LocalFree);
    for (int i = 0; wide && argv == __argv && count == argc && i < count; ++i) {
        const std::u8string word = std::filesystem::path(wide.get()[i]).u8string();
        words_[i].assign(word.begin(), word.end());
    }
#endif
    for (std::string& word : words_) pointers_.push_back(word.data());
    pointers_.push_back(nullptr);
}

bool wasInterrupted() { return interrupted; }

std::string environment(const char* name) {
    const char* value = std::getenv(name);
    return value ? value : "";
}

#ifdef _WIN32

std::filesystem::path executablePath() {
    std::wstring path(32768, L'\0');
    path.resize(GetModuleFileNameW(nullptr, path.data(), static_cast<DWORD>(path.size())));
    return path;
}

std::filesystem::path cacheFolder() {
    const wchar_t* folder = _wgetenv(L"LOCALAPPDATA");
    return folder ? folder : L"";
}

void setEnvironment(const char* name, const std::string& value) { _putenv_s(name, value.c_str()); }

bool standardErrorIsTerminal() { return _isatty(_fileno(stderr)) != 0; }

// A mapped file is locked on Windows, so files are read instead.
std::shared_ptr<const char> mapFile(const std::filesystem::path&, std::size_t) { return nullptr; }

void releaseMappedPages(std::string_view) {}

std::optional<std::string> decodeCodePage(std::string_view bytes, int codePage) {
    const int size = static_cast<int>(bytes.size());
    std::wstring wide(bytes.size(), L'\0');
    wide.resize(MultiByteToWideChar(codePage, MB_ERR_INVALID_CHARS, bytes.data(), size, wide.data(), size));
    if (wide.empty()) return std::nullopt;
    const std::u8string text = std::filesystem::path(wide).u8string();
    return std::string(text.begin(), text.end());
}

std::string runIsolated(unsigned, const std::function<std::string()>& work) { return work(); }

namespace {

// As the C library takes a command line apart: backslashes count only before a quote.
std::wstring commandLineOf(const std::vector<std::string>& words) {
    std::u8string line;
    for (const std::string& word : words) {
        std::size_t slashes = 0;
        line += u8'"';
        for (const char character : word) {
            if (character == '"') line.append(slashes + 1, u8'\\');
            slashes = character == '\\' ? slashes + 1 : 0;
            line += static_cast<char8_t>(character);
        }
        line.append(slashes, u8'\\') += u8"\" ";
    }
    return std::filesystem::path(line).wstring();
}

}  // namespace

ProcessResult runProcess(const Process& process) {
    SECURITY_ATTRIBUTES inherited{sizeof inherited, nullptr, TRUE};
    HANDLE from = nullptr, to = nullptr;
    if (!CreatePipe(&from, &to, &inherited, 0)) return {};
    const std::shared_ptr<void> reader(from, CloseHandle), writer(to, CloseHandle);
    STARTUPINFOW start{.cb = sizeof start, .dwFlags = STARTF_USESTDHANDLES, .hStdOutput = to, .hStdError = to};
    PROCESS_INFORMATION made{};
    std::wstring line = commandLineOf(process.words);
    if (!CreateProcessW(nullptr, line.data(), nullptr, nullptr, TRUE, 0, nullptr,
                        process.folder.empty() ? nullptr : process.folder.c_str(), &start, &made))
        return {};
    const std::shared_ptr<void> child(made.hProcess, CloseHandle), thread(made.hThread, CloseHandle);
    const Stopwatch clock;
    ProcessResult result{ProcessResult::Exited};
    for (bool isOver = false; !isOver && result.end == ProcessResult::Exited;) {
        isOver = WaitForSingleObject(made.hProcess, 10) == WAIT_OBJECT_0;
        char block[65536];
        for (DWORD count = 0; result.output.size() <= process.mostOutput &&
                              PeekNamedPipe(from, nullptr, 0, nullptr, &count, nullptr) && count > 0 &&
                              ReadFile(from, block, sizeof block, &count, nullptr);)
            result.output.append(block, count);
        if (result.output.size() > process.mostOutput) result.end = ProcessResult::Flooded;
        if (!isOver && clock.milliseconds() > 1000 * process.seconds) result.end = ProcessResult::TimedOut;
    }
    DWORD code = 0;
    GetExitCodeProcess(made.hProcess, &code);
    TerminateProcess(made.hProcess, 1);
    result.code = static_cast<int>(code);
    return result;
}

bool isRoot() { return false; }

bool setOwner(const std::filesystem::path&, unsigned, unsigned) { return false; }

void endProcess(long, bool) {}

#else

std::filesystem::path executablePath() {
    std::error_code ignored;
#ifdef __APPLE__
    char path[4096];
    std::uint32_t size = sizeof path;
    return _NSGetExecutablePath(path, &size) == 0 ? std::filesystem::canonical(path, ignored) : "";
#else
    return std::filesystem::read_symlink("/proc/self/exe", ignored);
#endif
}

std::filesystem::path cacheFolder() {
    if (const std::string chosen = environment("XDG_CACHE_HOME"); !chosen.empty()) return chosen;
    const std::filesystem::path home = environment("HOME");
#ifdef __APPLE__
    return home.empty() ? home : home / "Library/Caches";
#else
    return home.empty() ? home : home / ".cache";
#endif
}

void setEnvironment(const char* name, const std::string& value) { setenv(name, value.c_str(), 1); }

bool standardErrorIsTerminal() { return isatty(STDERR_FILENO) != 0; }

std::shared_ptr<const char> mapFile(const std::filesystem::path& file, std::size_t size) {
    const int descriptor = open(file.c_str(), O_RDONLY | O_CLOEXEC);
    if (descriptor < 0) return nullptr;
    void* address = mmap(nullptr, size, PROT_READ, MAP_PRIVATE, descriptor, 0);
    close(descriptor);
    if (address == MAP_FAILED) return nullptr;
    return {static_cast<const char*>(address), [address, size](const char*) { munmap(address, size); }};
}

void releaseMappedPages(std::string_view part) {
    const auto pageSize = static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
    const std::size_t intoPage = reinterpret_cast<std::uintptr_t>(part.data()) % pageSize;
    madvise(const_cast<char*>(part.data()) - intoPage, part.size() + intoPage, MADV_DONTNEED);
}

std::optional<std::string> decodeCodePage(std::string_view bytes, int codePage) {
    const iconv_t converter = iconv_open("UTF-8", ("CP" + std::to_string(codePage)).c_str());
    if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
    std::string input(bytes), output(bytes.size() * 4, '\0');
    char *from = input.data(), *to = output.data();
    std::size_t inputLeft = input.size(), outputLeft = output.size();
    const bool valid = iconv(converter, &from, &inputLeft, &to, &outputLeft) != static_cast<std::size_t>(-1);
    iconv_close(converter);
    output.resize(output.size() - outputLeft);
    return valid ? std::optional(output) : std::nullopt;
}

namespace {

struct Errand {
    const std::function<std::string()>& work;
    int pipe;
};

void* doErrand(void* argument) {
    const Errand& errand = *static_cast<const Errand*>(argument);
    const std::string result = errand.work();
    for (std::string_view rest = result; !rest.empty();) {
        const ssize_t written = write(errand.pipe, rest.data(), rest.size());
        if (written < 0 && errno != EINTR) break;
        if (written > 0) rest.remove_prefix(written);
    }
    _exit(0);  // The parent's clean-up is not ours to do.
}

// A crash here is an answer, so it leaves no message and no core file.
[[noreturn]] void becomeChild(unsigned seconds, Errand errand) {
    for (const int number : {SIGSEGV, SIGBUS, SIGABRT, SIGFPE, SIGILL, SIGTRAP, SIGALRM, SIGINT, SIGTERM})
        std::signal(number, SIG_DFL);
    const rlimit noCore{0, 0};
    setrlimit(RLIMIT_CORE, &noCore);
    dup2(open("/dev/null", O_WRONLY), STDERR_FILENO);
    alarm(seconds);
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, std::size_t{256} << 20);
    pthread_t thread{};
    if (pthread_create(&thread, &attributes, doErrand, &errand) == 0)
        pthread_join(thread, nullptr);
    else
        doErrand(&errand);
    _exit(1);
}

}  // namespace

std::string runIsolated(unsigned seconds, const std::function<std::string()>& work) {
    int ends[2];
    if (pipe(ends) != 0) return work();
    std::unique_lock lock(copyingLock());
    const pid_t child = fork();
    lock.unlock();  // In the copy too, which may start a driver.
    if (child == 0) becomeChild(seconds, {work, ends[1]});
    close(ends[1]);
    std::shared_ptr<void> cleanUp(nullptr, [&](void*) {
        close(ends[0]);
        if (child > 0) waitpid(child, nullptr, 0);
    });
    if (child < 0) return work();

    std::string result;
    char block[65536];
    for (ssize_t count = 0; (count = read(ends[0], block, sizeof block)) != 0;) {
        if (count < 0 && errno != EINTR) break;
        if (count > 0) result.append(block, count);
    }
    return result;
}

namespace {

constexpr int notStarted = 127;

// A filter in the kernel, which needs no rights and passes to every child. io_uring could open sockets too.
bool blockSockets() {
#if defined(__linux__) && (defined(__x86_64__) || defined(__aarch64__))
#ifdef __x86_64__
    constexpr unsigned architecture = AUDIT_ARCH_X86_64;
#else
    constexpr unsigned architecture = AUDIT_ARCH_AARCH64;
#endif
    constexpr unsigned ioUringSetup = 425, otherAbi = 0x40000000;
    sock_filter steps[] = {BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(seccomp_data, arch)),
                           BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, architecture, 0, 5),
                           BPF_STMT(BPF_LD | BPF_W | BPF_ABS, offsetof(seccomp_data, nr)),
                           BPF_JUMP(BPF_JMP | BPF_JGE | BPF_K, otherAbi, 3, 0),
                           BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, SYS_socket, 2, 0),
                           BPF_JUMP(BPF_JMP | BPF_JEQ | BPF_K, ioUringSetup, 1, 0),
                           BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ALLOW),
                           BPF_STMT(BPF_RET | BPF_K, SECCOMP_RET_ERRNO | EACCES)};
    const sock_fprog filter{static_cast<unsigned short>(std::size(steps)), steps};
    return prctl(PR_SET_NO_NEW_PRIVS, 1, 0, 0, 0) == 0 && prctl(PR_SET_SECCOMP, SECCOMP_MODE_FILTER, &filter) == 0;
#else
    return false;
#endif
}

// Only calls that are safe between fork and exec, while other threads hold locks.
[[noreturn]] void becomeProgram(char* const* argv, const Process& process, int output) {
    const char* folder = process.folder.c_str();
    if (process.blocksSockets && !blockSockets()) _exit(notStarted);
    setsid();                          // Without a terminal, it cannot type into one.
#ifdef __linux__
    prctl(PR_SET_PDEATHSIG, SIGKILL);  // In a group of its own, it would not hear Ctrl-C.
#endif
    dup2(open("/dev/null", O_RDONLY), STDIN_FILENO);
    dup2(output, STDOUT_FILENO);
    dup2(output, STDERR_FILENO);
    for (int other = STDERR_FILENO + 1; other < 1024; ++other) close(other);
    if (*folder == '\0' || chdir(folder) == 0) execvp(argv[0], argv);
    _exit(notStarted);
}

// The child is left unreaped, so that its number cannot pass to another process before its group is ended.
ProcessResult collectOutput(const Process& process, pid_t child, int pipe) {
    const Stopwatch clock;
    Stopwatch sinceAsking;
    ProcessResult result{ProcessResult::Exited};
    for (bool isOver = false, isOpen = true; result.end == ProcessResult::Exited;) {
        pollfd waiting{isOpen ? pipe : -1, POLLIN, 0};
        char block[65536];
        const ssize_t count = poll(&waiting, 1,
                                   isOver ? 0
                                   : isOpen ? 50
                                            : 1) > 0
                                  ? read(pipe, block, sizeof block)
                                  : -1;
        if (count > 0) result.output.append(block, count);
        if (count <= 0 && isOver) break;
        isOpen = isOpen && count != 0;
        siginfo_t info{};
        isOver = waitid(P_PID, child, &info, WEXITED | WNOHANG | WNOWAIT) != 0 || info.si_pid != 0;
        if (result.output.size() > process.mostOutput) result.end = ProcessResult::Flooded;
        if (clock.milliseconds() > 1000 * process.seconds) result.end = ProcessResult::TimedOut;
        const bool isDue = process.mustStop && sinceAsking.milliseconds() > 100;
        if (interrupted || (isDue && process.mustStop(child))) result.end = ProcessResult::Stopped;
        if (isDue) sinceAsking.lap();
    }
    return result;
}

}  // namespace

ProcessResult runProcess(const Process& process) {
    std::vector<char*> argv;
    for (const std::string& word : process.words) argv.push_back(const_cast<char*>(word.c_str()));
    argv.push_back(nullptr);
    int ends[2];
    if (pipe(ends) != 0) return {};
    const pid_t child = fork();
    if (child == 0) becomeProgram(argv.data(), process, ends[1]);
    close(ends[1]);
    ProcessResult result = child > 0 ? collectOutput(process, child, ends[0]) : ProcessResult{};
    close(ends[0]);
    if (child < 0) return result;

    kill(-child, SIGKILL);
    kill(child, SIGKILL);
    int status = 0;
    while (waitpid(child, &status, 0) < 0 && errno == EINTR) {
    }
    result.code = WIFEXITED(status) ? WEXITSTATUS(status) : WTERMSIG(status);
    if (result.end == ProcessResult::Exited && !WIFEXITED(status)) result.end = ProcessResult::Signalled;
    if (result.end == ProcessResult::Exited && result.code == notStarted && result.output.empty())
        result.end = ProcessResult::NotStarted;
    return result;
}

bool isRoot() { return geteuid() == 0; }

bool setOwner(const std::filesystem::path& file, unsigned user, unsigned group) {
    return chown(file.c_str(), user, group) == 0;
}

void endProcess(long id, bool onlyHalt) {
    if (id > 1) kill(static_cast<pid_t>(id), onlyHalt ? SIGSTOP : SIGKILL);
}

#endif

}  // namespace easel::platform
