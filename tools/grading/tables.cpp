// The CSV and JSON of reports.h.
#include "core/log.h"
#include "core/text.h"
#include "grading/reports.h"

#include <nlohmann/json.hpp>

#include <numeric>

namespace easel::grading {
namespace {

using Json = nlohmann::json;

std::string dumped(const Json& tree) { return tree.dump(2, ' ', false, Json::error_handler_t::replace) + "\n"; }

// A spreadsheet runs a cell that starts like a formula, even in quotes. After an apostrophe it is text.
std::string cellOf(const std::string& name) {
    std::string text = printable(name);
    if (text.empty() || std::string_view("=+-@\t\r\n ").find(text[0]) != std::string_view::npos) text.insert(0, "'");
    if (text.find_first_of(",;\"\n\r\t") == std::string::npos) return text;
    std::string cell = "\"";
    for (const char character : text) cell.append(character == '"' ? 2 : 1, character);
    return cell + "\"";
}

Json gradescopeTest(const Task& task, const Result& result, bool withHidden, double points) {
    const bool passed = result.passes(task, withHidden);
    std::string output = passed ? "Passed." : result.describe(task, withHidden);
    for (const Check& check : task.checks) {
        const CheckResult& own = result.checks.at(check.id);
        if ((withHidden || !check.hidden) && !own.passed && !own.output.empty())
            output += "\n\n" + check.name + " printed:\n" + own.output;
    }
    return {{"name", fmt::format("{} ({})", task.title, task.id)},
            {"score", passed ? points : 0},
            {"max_score", points},
            {"status", passed ? "passed" : "failed"},
            {"output", output},
            {"output_format", "text"},
            {"visibility", "visible"}};
}

}  // namespace

double totalPoints(const Assignment& assignment) {
    double total = 0;
    for (const Task& task : assignment.tasks) total += task.points;
    return total;
}

void Summary::fill(const Assignment& assignment, const Result& result) {
    remark = result.problem;
    for (const Task& task : assignment.tasks) scores.push_back(result.scoreOf(task));
    for (const Check* check : assignment.checks()) {
        const CheckResult& own = result.checks.at(check->id);
        if (!own.picture.empty() && (!check->hidden || picture.empty())) picture = check->id + "-yours.png";
        if (remark.empty() && !own.reasons.empty() && own.reasons[0].starts_with("the program "))
            remark = own.reasons[0];
    }
    if (remark.empty() && !result.notes.empty()) remark = result.notes[0];
}

std::string Summary::toJson() const {
    return dumped({{"fingerprint", fingerprint}, {"scores", scores}, {"remark", remark}, {"picture", picture}});
}

bool Summary::restore(const std::string& json, std::size_t taskCount) {
    try {
        const Json tree = Json::parse(json);
        if (tree.at("fingerprint") != fingerprint || tree.at("scores").size() != taskCount) return false;
        remark = tree.at("remark");
        picture = tree.at("picture");
        scores = tree.at("scores").get<std::vector<double>>();
        return true;
    } catch (const Json::exception&) {
        return false;  // It is simply graded again.
    }
}

std::string gradesTable(const Assignment& assignment, const std::vector<Summary>& all) {
    std::string csv = "submission,score,max_score";
    for (const Task& task : assignment.tasks) csv += "," + task.id;
    for (const Summary& summary : all) {
        csv += fmt::format("\n{},{:.10g},{:.10g}", cellOf(summary.name),
                           std::accumulate(summary.scores.begin(), summary.scores.end(), 0.0), totalPoints(assignment));
        for (const double score : summary.scores) csv += fmt::format(",{:.10g}", score);
    }
    return csv + "\n";
}

// A task's points would tell how its hidden checks went, so they wait until the grades are published.
std::string gradescopeResults(const Assignment& assignment, const Result& result) {
    Json tests = Json::array();
    for (const Task& task : assignment.tasks) {
        const bool hasHidden = task.checks.back().hidden, hasVisible = !task.checks.front().hidden;
        if (hasVisible) tests.push_back(gradescopeTest(task, result, false, hasHidden ? 0 : task.points));
        if (!hasHidden) continue;
        if (hasVisible) tests.back()["name"] = tests.back()["name"].get<std::string>() + ", visible checks";
        tests.push_back(gradescopeTest(task, result, true, task.points));
        tests.back()["visibility"] = "after_published";
    }
    std::vector<std::string> lines = result.notes;
    lines.insert(lines.end(), {result.problem, result.problemDetails});
    return dumped({{"output", trim(join(lines, "\n"))}, {"output_format", "text"}, {"tests", tests}});
}

}  // namespace easel::grading
