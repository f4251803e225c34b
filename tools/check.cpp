#include "app/command_line.h"
#include "commands.h"
#include "core/log.h"
#include "core/text.h"
#include "grading/reports.h"
#include "grading/submission.h"

namespace easel::tools {
namespace {

namespace fs = std::filesystem;
using namespace grading;

// A starter or an assignment: this folder, or the nearest above it.
fs::path findProject(const fs::path& start) {
    if (!fs::is_directory(start)) fail("{}: there is no such folder; name your project's", displayPath(start));
    for (fs::path folder = fs::canonical(start);; folder = folder.parent_path()) {
        if (fs::exists(folder / "checks/assignment.json") || fs::exists(folder / "assignment.toml")) return folder;
        if (folder == folder.parent_path()) break;
    }
    fail("{}: has no checks; run this in an assignment's starter, or name an assignment's folder", displayPath(start));
}

// Returns whether all have passed.
bool printTasks(const Assignment& assignment, const Result& result) {
    std::size_t width = 0, passed = 0, tried = 0;
    for (const Task& task : assignment.tasks) width = std::max(width, task.id.size());
    for (const Task& task : assignment.tasks) {
        const bool isTried = !task.checks.empty(), passes = result.passes(task);
        fmt::print("{:6}  {:{}}  {} ({:g} points)\n",
                   !isTried ? "hidden"
                   : passes ? "pass"
                            : "FAIL",
                   task.id, width, printable(task.title), task.points);
        for (const std::string& line : splitLines(result.problem.empty() ? result.describe(task, true) : ""))
            fmt::print("{:10}{}\n", "", line);
        tried += isTried ? 1 : 0;
        passed += isTried && passes ? 1 : 0;
    }
    if (!result.problem.empty()) fmt::print("\n{}\n{}\n", result.problem, result.problemDetails);
    fmt::print("\n{} of {} tasks pass.\n", passed, tried);
    return passed == tried;
}

}  // namespace

int check(int argc, char** argv) {
    std::optional<fs::path> out;
    const CommandLine commandLine{
        .description =
            "Runs an assignment's visible checks on your student/ folder, or all of them on an instructor's solution.",
        .flags = {{"--out", "DIR", "Where the page goes (build/check in the project)",
                   [&](const std::string& value) { out = pathFromUtf8(value); }}},
        .argumentName = "PROJECT",
        .footer = "The exit code is 1 unless every task passes."};
    std::vector<std::string> arguments;
    if (!commandLine.parse(argc, argv, arguments)) return 0;
    const platform::InterruptCatcher catcher;
    const fs::path project =
        findProject(arguments.empty() ? fs::current_path() : exactPaths(arguments, 1, "easel check [PROJECT]")[0]);
    const bool isInstructors = fs::exists(project / "assignment.toml");
    Assignment assignment = loadAssignment(isInstructors ? project : project / "checks");

    log(Severity::Note, "Building and checking " + displayPath(project / "student"));
    const Sandbox unconfined;
    const Workshop workshop(assignment, unconfined);
    if (isInstructors) makeReferences(assignment, workshop);
    const Submission own = isInstructors ? Submission{assignment.solution, {}, {}}
                                         : readSubmission(project / "student", {{"main.cpp", ""}});
    Result result =
        own.problem.empty() ? judge(assignment, workshop.run(own.files)) : resultOfProblem(assignment, own.problem);
    result.notes = own.notes;
    if (!isInstructors) result.notes.emplace_back("these are the visible checks; grading may add hidden ones");

    const bool allPass = printTasks(assignment, result);
    const fs::path folder = fs::absolute(out.value_or(project / "build/check"));
    writeFolder(folder, reportPage(assignment, isInstructors ? "The solution" : "Your work", result));
    for (const std::string& note : result.notes) fmt::print("Note: {}.\n", printable(note));
    fmt::print("The pictures and details are in {}\n", printable(utf8(folder / "index.html")));
    return allPass ? 0 : 1;
}

}  // namespace easel::tools
