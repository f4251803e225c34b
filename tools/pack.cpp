#include "app/command_line.h"
#include "commands.h"
#include "core/log.h"
#include "core/text.h"
#include "grading/archives.h"
#include "grading/handout.h"
#include "grading/installation.h"
#include "grading/leaks.h"
#include "grading/reports.h"

namespace easel::tools {
namespace {

namespace fs = std::filesystem;
using namespace grading;

// A second run, so that a solution which draws at random is found out here.
void proveSolution(const Assignment& assignment, const Workshop& workshop) {
    const Result result = judge(assignment, workshop.run(assignment.solution));
    for (const Task& task : assignment.tasks) {
        if (result.passes(task)) continue;
        fail(
            "{}: the solution does not earn \"{}\", since two runs of it differ; use frame.time and a fixed seed, not "
            "the clock or "
            "rand()\n{}",
            task.where, task.id, result.describe(task, true));
    }
}

void proveStarter(const Assignment& assignment, const Workshop& workshop) {
    const Outputs outputs = workshop.run(assignment.starter);
    if (!outputs.build.failure.empty())
        fail(
            "the starter cannot be built: {}. Mend the lines after `// STUB`; these line numbers are the starter's\n{}",
            outputs.build.failure, excerptOf(outputs.build.output));
    const Result result = judge(assignment, outputs);
    for (const Task& task : assignment.tasks) {
        for (const Check& check : task.checks) {
            const RunOutcome& run = outputs.byCheck.at(check.id).run;
            if (run.failure.empty() && run.exitCode == 0) continue;
            fail("{}: under this check the starter {}. A stub must run; mend the lines after `// STUB`\n{}",
                 check.where, run.failure.empty() ? fmt::format("ends with exit code {}", run.exitCode) : run.failure,
                 excerptOf(run.output));
        }
        if (result.passes(task))
            fail("{}: the starter earns \"{}\" as it is; add a check that its stub fails", task.where, task.id);
        if (!task.checks[0].hidden && result.passes(task, false))
            warnOnce(
                "{}: the starter passes the visible checks of \"{}\", so students will think it done; add one that its "
                "stub fails",
                task.where, task.id);
    }
}

FileSet projectOf(const Assignment& assignment, const FileSet& student) {
    FileSet files = Installation::own().projectAround(student);
    addUnder(files, "", assignment.handout);
    addUnder(files, "checks/", packAssignment(assignment, true));
    return files;
}

FileSet autograderOf(const Assignment& assignment) {
    const Installation& easel = Installation::own();
    FileSet files = easel.read("templates/autograder/");
    addUnder(files, "easel/", easel.engine());
    addUnder(files, "assignment/", packAssignment(assignment, false));
    return files;
}

void checkOutputFolder(const fs::path& out, const fs::path& source) {
    if (liesWithin(out, source)) throw UsageError("--out lies in the assignment's own folder; name one outside it");
    for (const char* name : {"starter", "solution"}) {
        const fs::path folder = out / name;
        if (liesWithin(source, folder) ||
            (fs::exists(folder) && !fs::is_empty(folder) && !fs::exists(folder / "checks/assignment.json")))
            fail("{}: would be replaced, but `easel pack` did not make it; move it, or name another --out",
                 displayPath(folder));
    }
}

}  // namespace

int pack(int argc, char** argv) {
    fs::path out;
    const CommandLine commandLine{
        .description = "Proves an assignment sound, and makes its starter, its solution and its autograder.",
        .flags = {{"--out", "DIR", "Where starter/, solution/, starter.zip and autograder.zip go",
                   [&](const std::string& value) { out = pathFromUtf8(value); }}},
        .argumentName = "ASSIGNMENT"};
    std::vector<std::string> arguments;
    if (!commandLine.parse(argc, argv, arguments)) return 0;
    const fs::path source = exactPaths(arguments, out.empty() ? 0 : 1, "easel pack ASSIGNMENT --out DIR")[0];
    const platform::InterruptCatcher catcher;
    Assignment assignment = loadAssignment(source);
    if (assignment.solution.empty())
        fail("{}: is packed already; name the folder that has assignment.toml", displayPath(source));
    checkOutputFolder(out = fs::absolute(out), source);

    const Sandbox unconfined;
    const Workshop workshop(assignment, unconfined);
    makeReferences(assignment, workshop);
    proveSolution(assignment, workshop);
    fmt::print("The solution earns all {:g} points.\n", totalPoints(assignment));
    proveStarter(assignment, workshop);
    fmt::print("The starter builds, runs and earns none.\n");
    const FileSet starter = projectOf(assignment, assignment.starter);
    checkForLeaks(assignment, starter);
    fmt::print("It holds no solution text, hidden check or other assignment.\n");
    warnOfDeadLinks(starter, displayPath(source / "README.md"));

    FileSet wrapped;
    addUnder(wrapped, assignment.id + "/", starter);
    const FileSet zips{{"starter.zip", zipOf(wrapped)}, {"autograder.zip", zipOf(autograderOf(assignment))}};
    replaceFolder(out / "starter", starter);
    replaceFolder(out / "solution", projectOf(assignment, assignment.solution));
    writeFolder(out, zips);
    fmt::print("Give students {}. Keep solution/ and autograder.zip to yourself.\n",
               printable(displayPath(out / "starter.zip")));
    return 0;
}

}  // namespace easel::tools
