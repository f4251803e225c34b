#include "grading/handout.h"

#include "core/encodings.h"
#include "core/log.h"
#include "core/text.h"

namespace easel::grading {
namespace {

// Since `calls[i](x)` is no link.
std::string withoutCode(std::string line) {
    for (size_t start = line.find('`'); start != std::string::npos; start = line.find('`', start)) {
        const size_t end = line.find('`', start + 1);
        if (end == std::string::npos) break;
        line.erase(start, end - start + 1);
    }
    return line;
}

// From `a(1).png "Title") and so on`, or from `<a b.png>)`, the name alone.
std::string_view targetAtStartOf(std::string_view text) {
    text = trim(text);
    if (text.starts_with('<')) return text.substr(1, text.find('>') - 1);
    int depth = 0;
    for (size_t i = 0; i < text.size(); ++i) {
        if (text[i] == '(') ++depth;
        const bool startsTitle = text.substr(i, 2) == " \"" || text.substr(i, 2) == " '";
        if (startsTitle || (text[i] == ')' && depth-- == 0)) return trim(text.substr(0, i));
    }
    return text;
}

std::vector<std::string_view> targetsIn(std::string_view line) {
    std::vector<std::string_view> targets;
    for (const std::string_view opening : {"](", "src=\"", "src='", "href=\"", "href='"}) {
        for (size_t at = line.find(opening); at != std::string_view::npos; at = line.find(opening, at + 1)) {
            const std::string_view rest = line.substr(at + opening.size());
            targets.push_back(opening == "](" ? targetAtStartOf(rest) : rest.substr(0, rest.find(opening.back())));
        }
    }
    // "[name]: target" defines a link, but "[^name]: text" a footnote.
    const size_t close = line.find(']');
    if (line.starts_with('[') && !line.starts_with("[^") && close != std::string_view::npos && close == line.find("]:"))
        targets.push_back(targetAtStartOf(line.substr(close + 2)));
    return targets;
}

// One letter before the colon is a drive on the instructor's computer.
bool isWebAddress(std::string_view target) {
    const size_t colon = target.find(':');
    return target.starts_with("//") || (colon > 1 && colon < target.find('/'));
}

}  // namespace

std::vector<Link> linksIn(const std::string& markdown) {
    std::vector<Link> links;
    const std::vector<std::string> lines = splitLines(markdown);
    bool isCode = false;
    for (size_t i = 0; i < lines.size(); ++i) {
        const std::string line(trim(lines[i]));
        const bool isFence = line.starts_with("~~~") || (line.starts_with("```") && !line.substr(3).ends_with("```"));
        if (isFence) isCode = !isCode;
        if (isCode) continue;
        const std::string prose = withoutCode(line);
        for (const std::string_view target : targetsIn(prose)) {
            std::string path = decodePercents(target.substr(0, target.find_first_of("#?")));
            if (path.starts_with("./")) path.erase(0, 2);
            if (!path.empty() && !isWebAddress(target)) links.push_back({path, i + 1});
        }
    }
    return links;
}

void warnOfDeadLinks(const FileSet& starter, const std::string& readmeName) {
    for (const Link& link : linksIn(starter.at("README.md"))) {
        const std::string folder = link.path.ends_with('/') ? link.path : link.path + '/';
        if (starter.contains(link.path) || !filesUnder(starter, folder).empty()) continue;
        warnOnce(
            "{}:{}: this links to \"{}\", which students will not get; name a file in the assignment's folder, other "
            "than its tests and settings, and mind the capitals",
            readmeName, link.line, link.path);
    }
}

}  // namespace easel::grading
