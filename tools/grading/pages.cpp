// The web pages of reports.h. They have no scripts, and say so to the browser.
#include "core/log.h"
#include "core/text.h"
#include "grading/reports.h"

#include <algorithm>
#include <numeric>

namespace easel::grading {
namespace {

std::string escaped(std::string_view text) {
    std::string result;
    for (const char character : printable(text)) {
        const bool isSpecial = std::string_view("<>&\"'").find(character) != std::string_view::npos;
        result += isSpecial ? fmt::format("&#{};", int{character}) : std::string(1, character);
    }
    return result;
}

constexpr const char* pageStyle = R"(
body { font: 16px/1.45 system-ui, sans-serif; color: #1d2330; background: #fff; max-width: 78rem; margin: 2rem auto; padding: 0 1rem }
h1 small, h2 small, figcaption, .dim { color: #5b6475; font-weight: normal }
h2 { border-top: 1px solid #d8dce4; padding-top: 1rem } h3 { font-size: 1rem; margin: 1rem 0 .3rem }
.pass { color: #11713a } .fail { color: #b3261e } td.pass { background: #e3f4e8 } td.fail { background: #fbe9e7 }
pre { background: #f3f4f7; padding: .6rem; margin: .3rem 0; white-space: pre-wrap; overflow-wrap: anywhere; max-height: 30rem; overflow: auto }
table { border-collapse: collapse } th, td { padding: .25rem .7rem; border-bottom: 1px solid #d8dce4; text-align: left; overflow-wrap: anywhere }
th { white-space: nowrap } td.number { white-space: nowrap }
.pictures, .gallery { display: grid; gap: .8rem; grid-template-columns: repeat(3, 1fr) }
.gallery { grid-template-columns: repeat(auto-fill, minmax(14rem, 1fr)) }
figure { margin: 0; overflow-wrap: anywhere } img { width: 100%; display: block } .pictures img { image-rendering: pixelated }
)";

std::string pageAround(const std::string& title, const std::string& body) {
    return fmt::format(
        "<!doctype html>\n<html lang=\"en\"><meta charset=\"utf-8\"><meta name=\"viewport\" "
        "content=\"width=device-width\">\n"
        "<meta http-equiv=\"Content-Security-Policy\" content=\"script-src 'none'\">\n"
        "<title>{}</title>\n<style>{}</style>\n{}</html>\n",
        escaped(title), pageStyle, body);
}

std::string verdict(bool passed) {
    return passed ? "<span class=\"pass\">passed</span>" : "<span class=\"fail\">failed</span>";
}

std::string commandFor(const Check& check) {
    std::vector<std::string> words = check.flags;
    if (!check.input.empty()) words.insert(words.end(), {"--input", "checks/files/" + check.input});
    std::string command = "./run";
    for (std::string word : words) {
        const bool isPlain = !word.empty() && lowerCase(word).find_first_not_of(
                                                  "abcdefghijklmnopqrstuvwxyz0123456789-_=.,/") == std::string::npos;
        for (std::size_t at = 0; (at = word.find('\'', at)) != std::string::npos; at += 4) word.replace(at, 1, "'\\''");
        command += isPlain ? " " + word : " '" + word + "'";
    }
    return command;
}

std::string picturesOf(const Check& check, const CheckResult& result, bool withDifference, FileSet& files) {
    std::string html;
    const auto addFigure = [&](const char* kind, const char* caption, const std::string& png) {
        if (png.empty()) return;
        const std::string name = fmt::format("{}-{}.png", check.id, kind);
        files[name] = png;
        html += fmt::format(
            "<figure><a href=\"{0}\"><img src=\"{0}\" alt=\"{1}\"></a><figcaption>{1}</figcaption></figure>", name,
            caption);
    };
    addFigure("yours", "yours", result.picture);
    addFigure("expected", "expected", check.expected);
    if (withDifference)
        addFigure("difference", "difference: red is wrong, yellow is off by a pixel, dark is not compared",
                  result.difference);
    return "<div class=\"pictures\">" + html + "</div>\n";
}

std::string checkSection(const Check& check, const CheckResult& result, FileSet& files) {
    std::string html = fmt::format("<h3>{}: {}{}</h3>\n", escaped(check.name), verdict(result.passed),
                                   check.hidden ? " <span class=\"dim\">(hidden)</span>" : "");
    if (!result.passed) html += fmt::format("<pre>{}</pre>\n", escaped(join(result.reasons, "\n")));
    if (check.kind == Check::Picture) html += picturesOf(check, result, true, files);
    if (!check.flags.empty() || !check.input.empty()) {
        html += fmt::format("<p class=\"dim\">To see it: <code>{}</code></p>\n", escaped(commandFor(check)));
    }
    if (!result.output.empty())
        html += fmt::format("<details{}><summary>What it printed</summary><pre>{}</pre></details>\n",
                            result.passed ? "" : " open", escaped(result.output));
    return html;
}

double sumOf(const Summary& summary) { return std::accumulate(summary.scores.begin(), summary.scores.end(), 0.0); }

std::string classTable(const Assignment& assignment, const std::vector<Summary>& all) {
    std::string html = "<table>\n<tr><th>submission<th>score", rates = "<tr><th>passed by<td>";
    for (std::size_t i = 0; i < assignment.tasks.size(); ++i) {
        html += "<th>" + escaped(assignment.tasks[i].id);
        const auto passed =
            std::count_if(all.begin(), all.end(), [i](const Summary& summary) { return summary.scores[i] > 0; });
        rates += fmt::format("<td class=\"number\">{} of {}", passed, all.size());
    }
    html += "<th>remark\n" + rates + "<td>\n";
    for (const Summary& summary : all) {
        html += fmt::format("<tr><td><a href=\"reports/{}/index.html\">{}</a><td class=\"number\"><b>{:g}</b>",
                            summary.folder, escaped(summary.name), sumOf(summary));
        for (const double score : summary.scores)
            html += fmt::format("<td class=\"{}\">{:g}", score > 0 ? "pass" : "fail", score);
        html += "<td class=\"dim\">" + escaped(shortened(summary.remark, 140)) + "\n";
    }
    return html + "</table>\n";
}

}  // namespace

FileSet reportPage(const Assignment& assignment, const std::string& name, const Result& result) {
    FileSet files;
    std::string table = "<table>\n", sections;
    double score = 0, most = 0;
    for (const Task& task : assignment.tasks) {
        if (task.checks.empty()) continue;
        score += result.scoreOf(task);
        most += task.points;
        table +=
            fmt::format("<tr><td><a href=\"#{0}\">{0}</a><td>{1}<td>{2}<td class=\"number\">{3:g} / {4:g}\n", task.id,
                        escaped(task.title), verdict(result.passes(task)), result.scoreOf(task), task.points);
        if (!result.problem.empty()) continue;
        sections += fmt::format("<h2 id=\"{0}\">{1} <small>{0}</small></h2>\n", task.id, escaped(task.title));
        for (const Check& check : task.checks) sections += checkSection(check, result.checks.at(check.id), files);
    }
    if (assignment.gallery && result.problem.empty())
        sections += "<h2>All together <small>not graded</small></h2>\n" +
                    picturesOf(*assignment.gallery, result.checks.at("gallery"), false, files);
    std::string body = fmt::format("<h1>{}: {:g} / {:g}<br><small>{}</small></h1>\n", escaped(name), score, most,
                                   escaped(assignment.title));
    for (const std::string& note : result.notes) body += "<p class=\"dim\">Note: " + escaped(note) + "</p>\n";
    if (!result.problem.empty()) body += "<p class=\"fail\">" + escaped(result.problem) + "</p>\n";
    if (!result.problemDetails.empty()) body += "<pre>" + escaped(result.problemDetails) + "</pre>\n";
    files["index.html"] = pageAround(name + ": " + assignment.title, body + table + "</table>\n" + sections);
    return files;
}

std::string overviewPage(const Assignment& assignment, const std::vector<Summary>& all) {
    std::vector<double> totals(all.size());
    std::transform(all.begin(), all.end(), totals.begin(), sumOf);
    std::sort(totals.begin(), totals.end());
    std::string body = fmt::format(
        "<h1>{}</h1>\n<p>{} submissions, out of {:g} points. Mean {:.1f}, median {:g}. <a "
        "href=\"grades.csv\">grades.csv</a></p>\n",
        escaped(assignment.title), all.size(), totalPoints(assignment),
        std::accumulate(totals.begin(), totals.end(), 0.0) / static_cast<double>(all.size()),
        (totals[totals.size() / 2] + totals[(totals.size() - 1) / 2]) / 2);
    body += classTable(assignment, all) + "<h2>Gallery</h2>\n<div class=\"gallery\">\n";
    for (const Summary& summary : all) {
        if (summary.picture.empty()) continue;
        body += fmt::format(
            "<figure><a href=\"reports/{0}/index.html\"><img loading=\"lazy\" src=\"reports/{0}/{1}\" "
            "alt=\"\"></a><figcaption>{2}: {3:g}</figcaption></figure>\n",
            summary.folder, escaped(summary.picture), escaped(summary.name), sumOf(summary));
    }
    return pageAround(assignment.title, body + "</div>\n");
}

}  // namespace easel::grading
