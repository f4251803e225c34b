#include "grading/markers.h"

#include "core/encodings.h"
#include "core/log.h"
#include "core/suggest.h"
#include "core/text.h"

#include <sstream>

namespace easel::grading {
namespace {

struct Marker {
    enum Kind { None, Begin, Stub, End } kind = None;
    std::string task{};
};

// A marker that is nearly right would leave the solution in the starter, so it is an error.
Marker markerIn(const std::string& line) {
    const std::string_view bare = trim(line);
    std::istringstream stream(std::string(bare.starts_with("//") ? bare.substr(2) : ""));
    std::string first, second, task, extra;
    stream >> first >> second >> task >> extra;
    if (first == "STUB" && second.empty()) return {Marker::Stub};
    if (first == "END" && second == "SOLUTION" && extra.empty()) return {Marker::End, task};
    if (first == "BEGIN" && second == "SOLUTION" && !task.empty() && extra.empty()) return {Marker::Begin, task};

    const std::string lower = lowerCase(line);
    const bool isNear = (lowerCase(first) == "begin" || lowerCase(first) == "end") && extra.empty() &&
                        didYouMean(lowerCase(second), {"solution"}) != ".";
    bool isMangled = first == "STUB:";
    for (const char* words : {"begin solution", "end solution", "begin_solution", "end_solution"}) {
        const std::size_t at = lower.find(words);
        isMangled = isMangled || (at != std::string::npos && (at == 0 || lower[at - 1] < 'a' || lower[at - 1] > 'z'));
    }
    if (isNear || isMangled)
        fail(
            "this looks like a marker, but is none; write `// BEGIN SOLUTION task`, `// STUB` or `// END SOLUTION`, "
            "alone on a line");
    return {};
}

class Splitter {
public:
    void add(const std::string& line, std::size_t number) {
        const Marker marker = markerIn(line);
        if (marker.kind != Marker::None) return cross(marker, line, number);
        if (state_ == Marker::Stub) return addStub(line);
        result.solution += line + "\n";
        (state_ == Marker::Begin ? result.fences.back().text : result.starter) += line + "\n";
    }
    bool isOpen() const { return state_ != Marker::None; }

    SplitFile result;

private:
    void cross(const Marker& marker, const std::string& line, std::size_t number) {
        if (marker.kind == Marker::Begin) {
            if (isOpen())
                fail("solutions cannot be nested; end the one from line {} with `// END SOLUTION` first",
                     result.fences.back().line);
            result.fences.push_back({marker.task, number, ""});
            result.starter += fmt::format("{}// TODO {}: see README.md\n", line.substr(0, line.find('/')), marker.task);
        } else if (!isOpen()) {
            fail("this marker is in no solution; put `// BEGIN SOLUTION task` above it");
        } else if (marker.kind == state_) {
            fail("the solution from line {} has a stub already; remove one", result.fences.back().line);
        } else if (!marker.task.empty() && marker.task != result.fences.back().task) {
            fail("this ends \"{}\", but line {} began \"{}\"; make them agree", marker.task, result.fences.back().line,
                 result.fences.back().task);
        }
        state_ = marker.kind == Marker::End ? Marker::None : marker.kind;
    }

    void addStub(std::string line) {
        if (!trim(line).empty() && !trim(line).starts_with("//"))
            fail("each line of a stub must be a comment; put // before it");
        if (const std::size_t at = line.find("//"); at != std::string::npos)
            line.erase(at, line[at + 2] == ' ' ? 3 : 2);
        result.starter += line + "\n";
    }

    Marker::Kind state_ = Marker::None;
};

}  // namespace

SplitFile splitAtMarkers(const std::string& bytes, const std::string& fileName) {
    const Bytes text = decodeText(Bytes(bytes));
    const std::string lower = lowerCase(text.view());
    const bool mayHaveMarkers =
        lower.find("solu") != std::string::npos || text.view().find("STUB") != std::string::npos;
    if (!mayHaveMarkers || lower.find('\0') != std::string::npos) return {bytes, bytes, {}};
    Splitter splitter;
    const std::vector<std::string> lines = splitLines(text.view());
    for (std::size_t i = 0; i < lines.size(); ++i) {
        try {
            splitter.add(lines[i], i + 1);
        } catch (const Error& error) {
            fail("{}:{}: {}", fileName, i + 1, error.what());
        }
    }
    if (splitter.isOpen())
        fail("{}:{}: this solution never ends; close it with `// END SOLUTION`", fileName,
             splitter.result.fences.back().line);
    return splitter.result.fences.empty() ? SplitFile{bytes, bytes, {}} : splitter.result;
}

}  // namespace easel::grading
