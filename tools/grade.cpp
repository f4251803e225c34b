#include "app/options.h"
#include "commands.h"
#include "core/log.h"
#include "core/stopwatch.h"
#include "core/text.h"
#include "core/thread_pool.h"
#include "grading/archives.h"
#include "grading/installation.h"
#include "grading/reports.h"
#include "grading/submission.h"

#include <algorithm>
#include <mutex>

namespace easel::tools {
namespace {

namespace fs = std::filesystem;
using namespace grading;

struct GradeOptions {
    fs::path assignment, submissions, out, gradescope;
    bool isSandboxed = true;
};

// A repository's history holds the solutions too.
std::vector<fs::path> privatePlacesOf(const GradeOptions& options) {
    std::vector<fs::path> places{options.assignment, options.submissions,
                                 options.out.empty() ? options.gradescope.parent_path() : options.out};
    for (fs::path above = fs::canonical(options.assignment).parent_path(); above != above.parent_path();
         above = above.parent_path()) {
        if (above.filename() == "assignments") places.push_back(above);
        if (fs::exists(above / ".git")) places.push_back(above / ".git");
    }
    return places;
}

// All that it takes to grade, which is only made once there is something to grade.
class Grader {
public:
    Grader(Assignment& assignment, const GradeOptions& options)
        : assignment_(assignment),
          sandbox_(options.isSandboxed ? std::make_unique<Sandbox>(privatePlacesOf(options))
                                       : std::make_unique<Sandbox>()),
          workshop_(assignment, *sandbox_) {
        if (sandbox_->isolation() == Isolation::User)
            log(Severity::Note,
                "bubblewrap does not work here, so students' code runs as a user without rights or sockets.");
        if (!assignment.solution.empty()) makeReferences(assignment, workshop_);
    }

    Result grade(const Submission& submission) const {
        Result result = submission.problem.empty() ? judge(assignment_, workshop_.run(submission.files))
                                                   : resultOfProblem(assignment_, submission.problem);
        result.notes = submission.notes;
        return result;
    }

private:
    const Assignment& assignment_;
    std::unique_ptr<Sandbox> sandbox_;
    Workshop workshop_;
};

struct Candidate {
    fs::path place;
    Summary summary;
};

// A folder's name that is safe in a path and in a link, and that no other submission has.
std::string reportFolderOf(const std::string& name) {
    std::string plain = name.substr(0, 60);
    const auto isOdd = [](char c) {
        return !((c >= 'a' && c <= 'z') || (c >= '0' && c <= '9') || c == '_' || c == '-');
    };
    if (plain == name && std::none_of(plain.begin(), plain.end(), isOdd)) return name;
    plain = lowerCase(plain);
    std::replace_if(plain.begin(), plain.end(), isOdd, '_');
    return plain + "." + fingerprintOf({{name, ""}}).substr(0, 8);
}

std::vector<Candidate> listSubmissions(const GradeOptions& options) {
    std::vector<Candidate> all;
    std::map<std::string, int> uses;
    for (const fs::directory_entry& entry : fs::directory_iterator(options.submissions)) {
        const std::string file = utf8(entry.path().filename());
        if (file.starts_with('.') || file == "__MACOSX" || liesWithin(options.out, entry.path())) continue;
        if (!entry.is_directory() && !(isArchive(file) && entry.is_regular_file())) {
            warnOnce(
                "{}: is neither a folder nor a zip, so it is not graded; if it is a submission, put it in a folder",
                displayPath(entry.path()));
            continue;
        }
        const std::string name =
            asUtf8(entry.is_directory()
                       ? file
                       : file.substr(0, lowerCase(file).ends_with(".tar.gz") ? file.size() - 7 : file.rfind('.')));
        all.push_back({entry.path(), {.name = name}});
        ++uses[name];
    }
    if (all.empty())
        fail("{}: has no submissions; put a folder or a zip in it for each student", displayPath(options.submissions));
    for (Candidate& candidate : all) {
        Summary& summary = candidate.summary;
        if (uses[summary.name] > 1) summary.name = asUtf8(utf8(candidate.place.filename()));
        summary.folder = reportFolderOf(summary.name);
    }
    std::sort(all.begin(), all.end(),
              [](const Candidate& a, const Candidate& b) { return a.summary.name < b.summary.name; });
    return all;
}

class ClassRun {
public:
    ClassRun(Assignment& assignment, const GradeOptions& options)
        : assignment_(assignment), options_(options), all_(listSubmissions(options)) {
        FileSet inputs = packAssignment(assignment, false);
        addUnder(inputs, "solution/", assignment.solution);
        inputs["easel"] = readWhole(Installation::own().library) + readWhole(platform::executablePath());
        assignmentPrint_ = fingerprintOf(inputs);
        fs::create_directories(options.out);
    }

    void run() {
        std::erase_if(waiting_ = indices(), [this](std::size_t i) { return isDone(all_[i]); });
        if (waiting_.size() < all_.size())
            log(Severity::Note, fmt::format("{} are unchanged since they were graded.", all_.size() - waiting_.size()));
        if (!waiting_.empty()) {
            const Grader grader(assignment_, options_);
            clock_.lap();
            showProgress();
            parallelFor(waiting_.size(), [&](std::size_t turn) { gradeOne(grader, all_[waiting_[turn]]); });
            showStatusLine("");
        }
        std::vector<Summary> summaries;
        for (const Candidate& candidate : all_) summaries.push_back(candidate.summary);
        writeFolder(options_.out, {{"grades.csv", gradesTable(assignment_, summaries)},
                                   {"index.html", overviewPage(assignment_, summaries)}});
        fmt::print("Graded {} submission(s), {} of them now. See {} and index.html beside it.\n", all_.size(),
                   waiting_.size(), printable(displayPath(options_.out / "grades.csv")));
    }

private:
    std::vector<std::size_t> indices() const {
        std::vector<std::size_t> all(all_.size());
        for (std::size_t i = 0; i < all.size(); ++i) all[i] = i;
        return all;
    }
    fs::path folderOf(const Summary& summary) const { return options_.out / "reports" / summary.folder; }

    std::string printOf(const Submission& submission) const {
        return fingerprintOf({{"assignment", assignmentPrint_},
                              {"files", fingerprintOf(submission.files)},
                              {"rest", submission.problem + join(submission.notes, "\n")}});
    }

    bool isDone(Candidate& candidate) const {
        const fs::path record = folderOf(candidate.summary) / "result.json";
        if (!fs::is_regular_file(record) || !fs::exists(folderOf(candidate.summary) / "index.html")) return false;
        candidate.summary.fingerprint = printOf(readSubmission(candidate.place, assignment_.starter));
        return candidate.summary.restore(readWhole(record), assignment_.tasks.size());
    }

    void gradeOne(const Grader& grader, Candidate& candidate) {
        Summary& summary = candidate.summary;
        const Submission submission = readSubmission(candidate.place, assignment_.starter);
        const Result result = grader.grade(submission);
        summary.fingerprint = printOf(submission);
        summary.fill(assignment_, result);
        FileSet report = reportPage(assignment_, summary.name, result);
        report["result.json"] = summary.toJson();
        replaceFolder(folderOf(summary), report);
        const std::lock_guard lock(mutex_);
        ++done_;
        showProgress();
    }

    void showProgress() const {
        constexpr std::size_t width = 30;
        const std::size_t total = waiting_.size(), filled = width * done_ / total;
        const double left = clock_.milliseconds() / 1000 * static_cast<double>(total - done_) /
                            static_cast<double>(std::max<std::size_t>(done_, 1));
        showStatusLine(fmt::format("[{:<{}}] {} of {}{}", std::string(filled, '#'), width, done_, total,
                                   done_ == 0 || done_ == total ? "" : fmt::format(", about {:.0f} s to go", left)));
    }

    Assignment& assignment_;
    const GradeOptions& options_;
    std::vector<Candidate> all_;
    std::vector<std::size_t> waiting_;
    std::string assignmentPrint_;
    std::mutex mutex_;
    std::size_t done_ = 0;
    Stopwatch clock_;
};

}  // namespace

int grade(int argc, char** argv) {
    using Text = const std::string&;
    GradeOptions options;
    std::optional<int> threads;
    const CommandLine commandLine{
        .description =
            "Grades every folder or zip in SUBMISSIONS. Run it again to resume, or to grade what has changed.",
        .flags = {{"--out", "DIR", "Where grades.csv and the reports go",
                   [&](Text value) { options.out = fs::absolute(pathFromUtf8(value)); }},
                  {"--gradescope", "FILE.json", "Instead, take SUBMISSIONS as one submission, and write this",
                   [&](Text value) { options.gradescope = fs::absolute(pathFromUtf8(value)); }},
                  {"--no-sandbox", "", "Run students' code with your own rights",
                   [&](Text) { options.isSandboxed = false; }},
                  threadsFlag(threads)},
        .argumentName = "ASSIGNMENT SUBMISSIONS"};
    std::vector<std::string> arguments;
    if (!commandLine.parse(argc, argv, arguments)) return 0;
    const auto paths = exactPaths(arguments, options.out.empty() == options.gradescope.empty() ? 0 : 2,
                                  "easel grade ASSIGNMENT SUBMISSIONS --out DIR");
#ifndef __linux__
    fail("grading needs Linux, which has the sandbox for students' code; use WSL, a virtual machine or Gradescope");
#endif
    if (threads) setThreadCount(*threads);
    const platform::InterruptCatcher catcher;
    options.assignment = paths[0];
    options.submissions = paths[1];
    Assignment assignment = loadAssignment(options.assignment);
    if (assignment.starter.empty())
        fail("{}: has only the visible checks; name the assignment's own folder", displayPath(options.assignment));
    if (!fs::is_directory(options.submissions))
        fail("{}: is not a folder; name the one that holds a folder or a zip for each student",
             displayPath(options.submissions));
    if (!options.out.empty() &&
        (liesWithin(options.out, options.assignment) || liesWithin(options.submissions, options.out / "reports")))
        throw UsageError("--out would mix with the assignment or the submissions; name a folder of its own");

    if (options.gradescope.empty()) {
        ClassRun(assignment, options).run();
    } else {
        const Result result =
            Grader(assignment, options).grade(readSubmission(options.submissions, assignment.starter));
        writeFile(options.gradescope, gradescopeResults(assignment, result));
    }
    return 0;
}

}  // namespace easel::tools
