#include "grading/workshop.h"

#include "core/log.h"
#include "core/text.h"
#include "core/thread_pool.h"
#include "grading/installation.h"

#include <algorithm>
#include <climits>
#include <mutex>

namespace fs = std::filesystem;

namespace easel::grading {
namespace {

using Words = std::vector<std::string>;

constexpr std::size_t compilerMegabytes = 2000, mostSources = 100;

// Relative paths, so that one object serves every cell. A program runs in work/.
constexpr const char* folderRegistration = R"(namespace easel { void registerApp(const char*, const char*); }
namespace { struct Start { Start() { easel::registerApp("../student", ".."); } } start __attribute__((init_priority(65000))); }
)";

// Unoptimised, like the debug build in which the student has seen it work.
Words compilerWith(const Words& more) {
    Words words{Installation::own().compiler,
                "-std=gnu++20",
                "-O0",
                "-pipe",
                "-w",
                "-fdiagnostics-color=never",
                "-DGLM_FORCE_DEPTH_ZERO_TO_ONE",
                "-DGLM_ENABLE_EXPERIMENTAL",
                "-I../kit/include",
                "-Istudent",
                "-idirafter",
                utf8(Installation::own().glm)};
    words.insert(words.end(), more.begin(), more.end());
    return words;
}

bool succeeded(const RunOutcome& outcome) { return outcome.failure.empty() && outcome.exitCode == 0; }

RunOutcome asBuildFailure(RunOutcome outcome, const std::string& what) {
    outcome.failure = outcome.failure.empty() ? what : what + ": the compiler " + outcome.failure;
    return outcome;
}

// Without the precompiled header, a file means exactly what it meant at home, and the errors are its own.
RunOutcome compile(const Cell& cell, const std::string& source, const std::string& object, const Limits& limits) {
    const Budget budget{limits.compileSeconds, compilerMegabytes};
    RunOutcome quick = cell.run(compilerWith({"-include", "../kit/common.h", "-c", source, "-o", object}), budget);
    if (quick.exitCode == 0 || !quick.failure.empty()) return quick;
    return cell.run(compilerWith({"-Wfatal-errors", "-c", source, "-o", object}), budget);
}

Words flagsFor(const Check& check) {
    if (check.kind == Check::Test) return {"--test", check.test, "--dump-test", "result.json"};
    Words flags{"--headless", "--size", "400x300", "--threads", "1", "--no-anisotropy"};
    flags.insert(flags.end(), check.flags.begin(), check.flags.end());
    if (!check.input.empty()) flags.insert(flags.end(), {"--input", "../checks/" + check.input});
    flags.insert(flags.end(), {check.kind == Check::Picture ? "--screenshot" : "--dump-scene",
                               check.kind == Check::Picture ? "result.png" : "result.json"});
    return flags;
}

// The files that some checks need in a cell.
FileSet filesFor(const Assignment& assignment, bool withHidden) {
    FileSet files;
    addUnder(files, "checks/", filesUnder(packAssignment(assignment, !withHidden), "files/"));
    return files;
}

}  // namespace

// One submission's build and runs.
class Workshop::Bench {
public:
    Bench(const Workshop& workshop, const FileSet& student)
        : workshop_(workshop),
          assignment_(workshop.assignment_),
          student_(student),
          cell_(workshop.sandbox_),
          reusesObjects_(workshop.hasStartersHeaders(student)) {}

    Outputs run() {
        outputs_.build = workshop_.cmake_ ? buildAppByCMake() : buildApp();
        if (!outputs_.build.failure.empty()) return outputs_;
        for (const bool hidden : {false, true}) {
            cell_.add(filesFor(assignment_, hidden));
            for (const Check* check : assignment_.checks()) {
                if (check->hidden == hidden) outputs_.byCheck[check->id] = runCheck(*check);
            }
        }
        return outputs_;
    }

private:
    RunOutcome makeObject(const std::string& source, bool isUnchanged, Words& objects) {
        const std::string name = fmt::format("{}.o", ++objectCount_);
        const auto ready = workshop_.objects_.find(source);
        const bool isReused = reusesObjects_ && isUnchanged && ready != workshop_.objects_.end();
        objects.push_back((isReused ? "objects/" : "work/") + name);
        if (!isReused) return compile(cell_, source, objects.back(), assignment_.limits);
        cell_.add({{objects.back(), ready->second}});
        return {};
    }

    RunOutcome link(const Words& objects, const std::string& program) const {
        Words words{Installation::own().compiler, "../kit/start.o"};
        words.insert(words.end(), objects.begin(), objects.end());
        words.insert(words.end(),
                     {"-L../kit/lib", "-leasel", "-pthread", "-Wl,-rpath,../../kit/lib", "-o", "work/" + program});
#ifdef __linux__
        words.emplace_back(
            "-Wl,--unresolved-symbols=ignore-in-shared-libs");  // Checking Easel's own libraries takes time.
        if (std::filesystem::exists("/usr/bin/ld.gold")) words.emplace_back("-fuse-ld=gold");  // It is quicker.
#endif
        return cell_.run(words, {assignment_.limits.compileSeconds, compilerMegabytes});
    }

    RunOutcome buildAppByCMake() const {
        FileSet files = filesFor(assignment_, true);
        addUnder(files, "student/", student_);
        workshop_.cmake_->lay(files);
        const RunOutcome outcome = workshop_.cmake_->build("app", "");
        return succeeded(outcome) ? RunOutcome{} : asBuildFailure(outcome, "the program cannot be built");
    }

    RunOutcome buildApp() {
        try {
            FileSet files;
            addUnder(files, "student/", student_);
            cell_.add(files);
        } catch (const std::exception&) {
            return {1, "its files cannot be laid out", describeCurrentException()};
        }
        for (const auto& [path, bytes] : student_) {
            if (!isSource(path)) continue;
            if (appObjects_.size() == mostSources)
                return {1, fmt::format("it has more than {} .cpp files; send only your own", mostSources)};
            const auto original = assignment_.starter.find(path);
            const RunOutcome outcome = makeObject(
                "student/" + path, original != assignment_.starter.end() && original->second == bytes, appObjects_);
            if (!succeeded(outcome)) return asBuildFailure(outcome, fmt::format("student/{} does not compile", path));
        }
        const RunOutcome outcome = link(appObjects_, "app");
        return succeeded(outcome) ? RunOutcome{} : asBuildFailure(outcome, "the program does not link");
    }

    // A test that does not fit the student's code must not take the others with it, so each file gets its own program.
    const RunOutcome& buildTest(const Check& check, const std::string& program) {
        const auto [entry, isNew] = testBuilds_.try_emplace(program);
        if (!isNew) return entry->second;
        Words objects = appObjects_;
        RunOutcome outcome = workshop_.cmake_ ? workshop_.cmake_->build(program, check.testFile)
                                              : makeObject("checks/" + check.testFile, true, objects);
        if (succeeded(outcome) && !workshop_.cmake_) outcome = link(objects, program);
        if (succeeded(outcome)) return entry->second;
        return entry->second = asBuildFailure(
                   outcome, "cannot be built with this test; keep the names and parameters that the starter has");
    }

    CheckOutput runCheck(const Check& check) {
        const std::string program = check.kind == Check::Test ? "test-" + fingerprintOf({{check.testFile, ""}}) : "app";
        if (check.kind == Check::Test && !buildTest(check, program).failure.empty())
            return {std::nullopt, buildTest(check, program)};
        Words words = flagsFor(check);
        const std::string result = words.back();
        words.insert(words.begin(), workshop_.cmake_ ? workshop_.cmake_->pathOf(program) : "./" + program);
        const auto [entry, isNew] = runs_.try_emplace(words);
        if (!isNew) return entry->second;
        // One that always hangs would otherwise hold up the class for every check in turn.
        constexpr int mostHangs = 3;
        if (hangs_[program + check.test] >= mostHangs)
            return entry->second = {std::nullopt,
                                    {1, "was not run again, since it had been stopped three times in a row"}};
        cell_.take(result);
        entry->second.run = cell_.run(words, {assignment_.limits.seconds, assignment_.limits.megabytes}, "work");
        entry->second.bytes = cell_.take(result);
        int& hangs = hangs_[program + check.test];
        const bool hasHung = entry->second.run.failure.starts_with("was stopped after");
        hangs = !hasHung ? INT_MIN : hangs + 1;  // Once it has ended by itself, it always gets its chance.
        return entry->second;
    }

    const Workshop& workshop_;
    const Assignment& assignment_;
    const FileSet& student_;
    Cell cell_;
    bool reusesObjects_;
    int objectCount_ = 0;
    Words appObjects_;
    std::map<std::string, RunOutcome> testBuilds_;
    std::map<Words, CheckOutput> runs_;
    std::map<std::string, int> hangs_;
    Outputs outputs_;
};

fs::path Workshop::usualCMakeFolder() {
#ifdef _WIN32
    return platform::cacheFolder() / "easel" / fingerprintOf({{utf8(Installation::own().source), ""}}).substr(0, 8);
#else
    return {};
#endif
}

Workshop::Workshop(const Assignment& assignment, const Sandbox& sandbox, const fs::path& cmakeFolder)
    : assignment_(assignment), sandbox_(sandbox) {
    if (!cmakeFolder.empty()) {
        cmake_.emplace(cmakeFolder);
        return;
    }
    makeKit();
    if (!assignment.starter.empty()) compileStarter();
}

// Copies, since the folders that these come from may hold solutions too.
void Workshop::makeKit() const {
    const Installation& easel = Installation::own();
    FileSet files{
        {"common.h", "#include <easel/easel.h>\n#include <easel/test.h>\n#include <algorithm>\n#include <cmath>\n"},
        {"start.cpp", folderRegistration}};
    addUnder(files, "include/", easel.read("base/include/"));
    files["lib/" + utf8(easel.library.filename())] = readWhole(easel.library);
    writeFolder(sandbox_.kit(), files);
    for (const Words& words : {Words{"-x", "c++-header", "common.h", "-o", "common.h.gch"}, Words{"-c", "start.cpp"}}) {
        const platform::ProcessResult result = platform::runProcess({compilerWith(words), sandbox_.kit()});
        if (!result.succeeded())
            fail("{} cannot compile Easel's own header; run `easel doctor`. It must be g++ or clang\n{}",
                 easel.compiler, shortened(result.output, 2000));
    }
    sandbox_.shareKit();
}

void Workshop::compileStarter() {
    FileSet files = filesFor(assignment_, true);
    addUnder(files, "student/", assignment_.starter);
    Words sources;
    for (const auto& [path, bytes] : files) {
        if (isSource(path)) sources.push_back(path);
        for (const auto& other : assignment_.starter) {
            const std::string name = utf8(pathFromUtf8(other.first).filename());
            for (std::size_t at = 0; (at = bytes.find("include", at)) != std::string::npos; ++at) {
                if (bytes.substr(at, bytes.find('\n', at) - at).find(name) != std::string::npos)
                    headers_.insert(other.first);
            }
        }
    }
    std::mutex mutex;
    parallelFor(sources.size(), [&](std::size_t i) {
        const Cell cell(sandbox_);
        cell.add(files);
        const bool isMade = succeeded(compile(cell, sources[i], "work/made.o", assignment_.limits));
        const std::optional<std::string> object = isMade ? cell.take("made.o") : std::nullopt;
        const std::lock_guard lock(mutex);
        if (object) objects_[sources[i]] = *object;
    });
}

bool Workshop::hasStartersHeaders(const FileSet& student) const {
    return std::all_of(headers_.begin(), headers_.end(), [&](const std::string& path) {
        return student.contains(path) && student.at(path) == assignment_.starter.at(path);
    });
}

Outputs Workshop::run(const FileSet& student) const { return Bench(*this, student).run(); }

}  // namespace easel::grading
