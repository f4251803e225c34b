#include "core/platform.h"

#include <cstdint>
#include <cstdio>
#include <cstdlib>

#ifdef _WIN32
#define WIN32_LEAN_AND_MEAN
#include <io.h>
#include <windows.h>
#else
#include <fcntl.h>
#include <iconv.h>
#include <pthread.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <cerrno>
#include <csignal>
#endif
#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

namespace easel::platform {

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
    for (const int number : {SIGSEGV, SIGBUS, SIGABRT, SIGFPE, SIGILL, SIGALRM, SIGINT, SIGTERM})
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
    const pid_t child = fork();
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

#endif

}  // namespace easel::platform
