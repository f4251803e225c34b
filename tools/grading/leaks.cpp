#include "grading/leaks.h"

#include "core/encodings.h"
#include "core/log.h"
#include "core/text.h"

#include <algorithm>

namespace easel::grading {
namespace {

// Without white space and comment signs, so that a copy is found however it is laid out or commented out.
std::string squeezed(std::string_view text) {
    std::string result(text);
    std::erase_if(result,
                  [](char character) { return static_cast<unsigned char>(character) <= ' ' || character == '/'; });
    return result;
}

// Every stretch of a solution's lines that is too long to be there by chance, or all of a short one.
std::vector<std::string> tellingPartsOf(const std::string& solution) {
    constexpr std::size_t telling = 90, shortest = 24;
    std::vector<std::string> lines, parts;
    for (const std::string& line : splitLines(solution)) {
        if (!trim(line).starts_with("//")) lines.push_back(squeezed(line));
    }
    for (std::size_t first = 0; first < lines.size(); ++first) {
        std::string part;
        for (std::size_t i = first; i < lines.size() && part.size() < telling; ++i) part += lines[i];
        if (part.size() >= (first == 0 ? shortest : telling)) parts.push_back(part);
    }
    return parts;
}

void checkForHidden(const Assignment& assignment, const std::string& path, const std::string& bytes) {
    const std::vector<const Check*> checks = assignment.checks();
    const auto isPublic = [&](const std::string& file) {
        return std::any_of(checks.begin(), checks.end(), [&](const Check* other) {
            return !other->hidden && !(other->testFile + other->input).empty() &&
                   assignment.files.at(other->testFile + other->input) == assignment.files.at(file);
        });
    };
    for (const Check* check : checks) {
        const std::string file = check->testFile + check->input;  // It has one of them at most.
        if (check->hidden && !file.empty() && assignment.files.at(file) == bytes && !isPublic(file))
            fail(
                "the starter's {} gives away {}, of the hidden check at {}; remove that copy, or the line that "
                "includes it",
                path, file, check->where);
    }
}

}  // namespace

void checkForLeaks(const Assignment& assignment, const FileSet& starter) {
    std::vector<std::string> parts;
    for (const std::string& text : assignment.solutionTexts) {
        for (std::string& part : tellingPartsOf(text)) parts.push_back(std::move(part));
    }
    for (const auto& [path, bytes] : starter) {
        if (path.ends_with("assignment.toml"))
            fail("the starter's {} is an assignment's own file; move it out of student/", path);
        checkForHidden(assignment, path, bytes);
        const std::string text = squeezed(decodeText(Bytes(bytes)).view());
        for (const std::string& part : parts) {
            if (text.find(part) == std::string::npos) continue;
            fail("the starter's {} has text of the solution (\"{}\"); remove it there, or fence it too", path,
                 shortened(part));
        }
    }
}

}  // namespace easel::grading
