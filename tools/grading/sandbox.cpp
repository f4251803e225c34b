#include "grading/sandbox.h"

#include "core/log.h"
#include "core/text.h"
#include "grading/installation.h"
#include "grading/usage.h"

#include <algorithm>
#include <random>
#include <thread>

namespace fs = std::filesystem;

namespace easel::grading {
namespace {

using Words = std::vector<std::string>;

constexpr std::size_t mostOutput = 1 << 20, mostThreads = 64;
constexpr std::uintmax_t mostFileBytes = 128 << 20, mostDiskBytes = 512 << 20;
constexpr fs::perms forOthers = fs::perms::others_read | fs::perms::others_exec;

void append(Words& words, const Words& more) { words.insert(words.end(), more.begin(), more.end()); }

// A CPU driver gives the same pictures on every machine, and spares loading the drivers of hardware.
std::string chooseDriver() {
    for (const char* name : {"VK_DRIVER_FILES", "VK_ICD_FILENAMES"}) {
        if (!platform::environment(name).empty()) return platform::environment(name);
    }
    Words files;
    std::error_code error;
    for (fs::directory_iterator entry("/usr/share/vulkan/icd.d", error), end; !error && entry != end;
         entry.increment(error)) {
        if (utf8(entry->path().filename()).starts_with("lvp_icd")) files.push_back(utf8(entry->path()));
    }
    return join(files, ":");
}

// What a compiler and a driver need. Nothing else of the machine is in sight.
std::vector<fs::path> systemPlaces(const std::string& driver) {
    std::vector<fs::path> places{
        "/usr", "/bin", "/sbin", "/lib", "/lib32", "/lib64", "/etc/alternatives", "/etc/ld.so.cache", "/etc/vulkan"};
    std::vector<fs::path> others{Installation::own().glm / "glm"};
    if (const fs::path compiler = Installation::own().compiler; compiler.is_absolute())
        others.push_back(compiler.parent_path().parent_path());
    for (const std::string& file : split(driver, ':')) others.push_back(fs::absolute(file).parent_path());
    for (const fs::path& other : others) {
        if (other != other.root_path() && !liesWithin(other, "/usr")) places.push_back(other);
    }
    return places;
}

// Whatever the umask has made of it.
void openForReading(const fs::path& folder, const fs::path& except = {}) {
    for (fs::recursive_directory_iterator entry(folder), end; entry != end; ++entry) {
        if (entry->path() == except)
            entry.disable_recursion_pending();
        else
            fs::permissions(entry->path(), forOthers | fs::perms::group_read | fs::perms::group_exec,
                            fs::perm_options::add);
    }
}

// A number that no account and no process has. Each cell has its own, so that none can touch another.
unsigned unusedUser(unsigned count) {
    static const unsigned start = std::random_device{}() % 20'000;
    static const std::string accounts = fs::exists("/etc/passwd") ? readWhole("/etc/passwd") : "";
    for (unsigned step = 0;; ++step) {
        const unsigned user = 40'000 + (start + count + 997 * step) % 20'000;
        if (accounts.find(fmt::format(":{}:", user)) == std::string::npos && usageOf(-1, user).processes == 0)
            return user;
    }
}

std::string describeEnd(const platform::ProcessResult& result, const Budget& budget) {
    using Result = platform::ProcessResult;
    if (result.end == Result::TimedOut)
        return fmt::format("was stopped after {:g} seconds; look for a loop that never ends", budget.seconds);
    if (result.end == Result::Flooded)
        return "was stopped for printing more than a megabyte; remove the printing from its loops";
    if (result.end == Result::NotStarted) return "could not be started";
    // bubblewrap passes a signal on as a shell does.
    const int signal = result.end == Result::Signalled ? result.code : result.code - 128;
    if (const char* crash = platform::describeCrash(signal)) return crash;
    switch (signal) {
        case 9: return "was ended by the system, most likely for want of memory";
        case 25: return fmt::format("was stopped for writing a file of more than {} MB", mostFileBytes >> 20);
        default: return result.end == Result::Signalled ? fmt::format("crashed (signal {})", result.code) : "";
    }
}

}  // namespace

Sandbox::Sandbox() : driver_(chooseDriver()) { fs::create_directory(kit()); }

Sandbox::Sandbox(const std::vector<fs::path>& privatePlaces) : Sandbox() {
    for (const fs::path& place : privatePlaces) privatePlaces_.push_back(fs::weakly_canonical(fs::absolute(place)));
    fs::permissions(scratch_.path, fs::perms::others_exec, fs::perm_options::add);
    shareKit();
    isolation_ = Isolation::Bubblewrap;
    if (works()) return;
    // Before Linux 5.14 the limit counts all of the user's own processes too. They are still counted from outside.
    limitsProcesses_ = platform::isRoot();
    if (!limitsProcesses_ && works()) return;

    isolation_ = Isolation::User;
    if (!platform::isRoot() || !works()) {
        fail(
            "students' code cannot be isolated here, since bubblewrap is missing or not allowed. Install it (sudo "
            "apt-get install "
            "bubblewrap), or run this as root, which then uses a user without rights. To run the code unprotected, say "
            "in a "
            "virtual machine of its own, add --no-sandbox");
    }
    closePrivatePlaces();
}

Sandbox::~Sandbox() {
    std::error_code ignored;
    for (const auto& [place, permissions] : closed_) fs::permissions(place, permissions, ignored);
}

void Sandbox::shareKit() const {
    fs::permissions(kit(), forOthers, fs::perm_options::add);
    openForReading(kit());
}

bool Sandbox::works() {
    try {
        const RunOutcome outcome = Cell(*this).run({"sh", "-c", "true & wait"}, {20, 512});
        return outcome.failure.empty() && outcome.exitCode == 0;
    } catch (const Error&) {
        if (platform::wasInterrupted()) throw;
        return false;
    }
}

void Sandbox::closePrivatePlaces() {
    for (const fs::path& place : privatePlaces_) {
        if (!fs::exists(place)) continue;
        if (liesWithin(scratch_.path, place))
            fail(
                "{} must be closed to students' code, but holds the folder for temporary files; move its files into a "
                "folder of their own",
                utf8(place));
        const fs::perms before = fs::status(place).permissions();
        std::error_code error;
        if ((before & fs::perms::others_all) != fs::perms::none) {
            fs::permissions(place, fs::perms::others_all, fs::perm_options::remove, error);
            if (!error) closed_.emplace_back(place, before);
        }
        if (Cell(*this).run({"test", "-r", utf8(place), "-o", "-x", utf8(place)}, {20, 512}).exitCode != 1)
            fail(
                "{} cannot be closed to students' code; move it to a disk that keeps permissions, or install "
                "bubblewrap",
                utf8(place));
    }
}

Cell::Cell(const Sandbox& sandbox) : sandbox_(sandbox) {
    const unsigned number = ++sandbox.cellCount_;
    folder_ = sandbox.scratch_.path / fmt::format("cell-{}", number);
    fs::create_directories(folder_ / "work");
    fs::permissions(folder_, fs::perms::owner_all | fs::perms::group_read | fs::perms::group_exec);
    if (sandbox.isolation() == Isolation::None || !platform::isRoot()) return;
    user_ = unusedUser(number);
    if (!platform::setOwner(folder_, 0, *user_) || !platform::setOwner(folder_ / "work", *user_, *user_))
        fail("{} cannot be given to the user {}; set TMPDIR to a disk that keeps owners", utf8(folder_), *user_);
}

Cell::~Cell() {
    std::error_code ignored;
    fs::remove_all(folder_, ignored);
}

void Cell::add(const FileSet& files) const {
    writeFolder(folder_, files);
    openForReading(folder_, folder_ / "work");
}

Words Cell::asUser() const {
    const std::string id = std::to_string(*user_);
    return {"setpriv", "--reuid", id, "--regid", id, "--clear-groups", "--no-new-privs", "--inh-caps=-all"};
}

void Cell::addBubblewrap(Words& words, const std::string& below) const {
    append(words, {"bwrap", "--die-with-parent", "--new-session", "--unshare-pid", "--unshare-net", "--unshare-ipc",
                   "--unshare-uts"});
    if (!user_) words.emplace_back("--unshare-user");
    const std::vector<fs::path> system = systemPlaces(sandbox_.driver_);
    for (const fs::path& place : system)
        append(words, {"--dir", utf8(place.parent_path()), "--ro-bind-try", utf8(place), utf8(place)});
    for (const fs::path& place : sandbox_.privatePlaces_) {
        const bool isInSight =
            std::any_of(system.begin(), system.end(), [&](const fs::path& shown) { return liesWithin(place, shown); });
        if (isInSight && fs::is_directory(place)) append(words, {"--tmpfs", utf8(place), "--remount-ro", utf8(place)});
    }
    append(words, {"--proc",       "/proc",
                   "--dev",        "/dev",
                   "--remount-ro", "/dev",
                   "--ro-bind",    utf8(sandbox_.kit()),
                   "/kit",         "--ro-bind",
                   utf8(folder_),  "/cell",
                   "--bind",       utf8(folder_ / "work"),
                   "/cell/work",   "--symlink",
                   "/cell/work",   "/tmp",
                   "--remount-ro", "/",
                   "--chdir",      "/cell/" + below});
}

Words Cell::wrap(const Budget& budget, const std::string& below) const {
    const Isolation isolation = sandbox_.isolation();
    Words words;
    if (isolation == Isolation::Bubblewrap) addBubblewrap(words, below);
    if (user_) append(words, asUser());
    if (isolation != Isolation::None) {
        const std::string work = isolation == Isolation::Bubblewrap ? "/cell/work" : utf8(folder_ / "work");
        // A driver reserves far more than it touches, so this limit is only a backstop.
        append(words, {"prlimit", "--core=0", "--nofile=128", fmt::format("--fsize={}", mostFileBytes),
                       fmt::format("--data={}", (budget.megabytes + 1024) << 20)});
        if (sandbox_.limitsProcesses_) words.push_back(fmt::format("--nproc={}", 2 * mostThreads));
        // For a frame or two, optimising shaders takes lavapipe longer than it saves. The pictures are the same.
        append(words, {"env", "-i", "PATH=/usr/local/bin:/usr/bin:/bin", "LC_ALL=C.UTF-8", "HOME=" + work,
                       "TMPDIR=" + work, "LP_NUM_THREADS=1", "GALLIVM_PERF=nopt"});
    }
    if (sandbox_.driver_.empty() || !fs::exists("/usr/bin/env")) return words;
    if (words.empty()) words.emplace_back("env");
    words.push_back("VK_ICD_FILENAMES=" + sandbox_.driver_);
    return words;
}

std::string Cell::findExcess(long process, const Budget& budget) const {
    const Usage usage = usageOf(process, user_);
    if (usage.memoryBytes >> 20 > budget.megabytes)
        return fmt::format("was stopped for using more than {} MB of memory", budget.megabytes);
    // A driver may start a thread for each core.
    if (usage.processes > mostThreads / 2 || usage.threads > mostThreads + 4 * std::thread::hardware_concurrency())
        return "was stopped for starting too many processes or threads";
    if (diskUsageOf(folder_ / "work", mostDiskBytes) > mostDiskBytes)
        return fmt::format("was stopped for writing more than {} MB of files", mostDiskBytes >> 20);
    return {};
}

RunOutcome Cell::run(const Words& words, const Budget& budget, const std::string& below) const {
    std::string excess;
    platform::Process process{.words = wrap(budget, below),
                              .folder = folder_ / below,
                              .seconds = budget.seconds,
                              .mostOutput = mostOutput,
                              .blocksSockets = sandbox_.isolation() == Isolation::User,
                              .mustStop = [&](long id) { return !(excess = findExcess(id, budget)).empty(); }};
    append(process.words, words);
    platform::ProcessResult result = platform::runProcess(process);
    if (sandbox_.isolation() == Isolation::User) endProcessesOf(*user_);  // Some may have left the group.
    if (platform::wasInterrupted()) throw Error("interrupted; run the same command again to go on");

    for (const std::string& place :
         {utf8(folder_) + "/", std::string("/cell/"), std::string("work/../"), std::string("../")}) {
        for (std::size_t at = 0; (at = result.output.find(place + "student/", at)) != std::string::npos;)
            result.output.erase(at, place.size());
    }
    return {result.code, excess.empty() ? describeEnd(result, budget) : excess, std::move(result.output)};
}

std::optional<std::string> Cell::take(const std::string& name) const {
    const fs::path file = folder_ / "work" / name;
    std::error_code error;
    std::optional<std::string> bytes;
    // A link would be followed out here, where it could reach the expected results.
    const fs::file_status status = fs::symlink_status(file, error);
    if (fs::is_regular_file(status) && fs::hard_link_count(file, error) == 1 &&
        fs::file_size(file, error) <= mostFileBytes / 4) {
        fs::permissions(file, fs::perms::owner_read, fs::perm_options::add, error);
        bytes = readWhole(file);
    }
    fs::remove_all(file, error);
    return bytes;
}

}  // namespace easel::grading
