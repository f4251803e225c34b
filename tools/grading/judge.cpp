#include "grading/judge.h"

#include "core/log.h"
#include "core/text.h"
#include "grading/compare_values.h"
#include "import/image_codec.h"

#include <algorithm>

namespace easel::grading {
namespace {

// A PNG file starts with its signature and its size. Checking those first keeps a forged one from the decoder.
void judgePicture(const Check& check, const std::string& bytes, CheckResult& result) {
    constexpr std::size_t headerSize = 24;
    Image got;
    try {
        if (bytes.substr(0, headerSize) != check.expected.substr(0, headerSize))
            fail("is not a PNG file of the size that was asked for");
        got = decodeImage(bytes);
    } catch (const Error& error) {
        return result.reasons.push_back(fmt::format("the picture {}", error.what()));
    }
    const PictureComparison comparison = comparePictures(got, decodeImage(check.expected), check.picture);
    result.picture = encodePng(got);
    if (!comparison.matches) result.reasons.push_back(comparison.message);
    result.difference = encodePng(comparison.difference);
}

// The exit code does not count once there is a result: another task's shader may have failed to compile.
CheckResult judgeCheck(const Check& check, const CheckOutput& output) {
    CheckResult result{.output = excerptOf(output.run.output)};
    if (!output.run.failure.empty()) {
        result.reasons.push_back("the program " + output.run.failure);
    } else if (!output.bytes) {
        result.reasons.push_back(
            fmt::format("the program ended, with exit code {}, before it had a result; its output may say why",
                        output.run.exitCode));
    } else if (check.kind == Check::Picture) {
        judgePicture(check, *output.bytes, result);
    } else {
        result.reasons = compareValues(*output.bytes, check.expected, check.only, check.tolerance);
    }
    // A shader that does not compile shows as stripes, which would look like wrong maths.
    for (const std::string& line : splitLines(result.output)) {
        if (result.reasons.empty() || !line.starts_with("error: ")) continue;
        result.reasons.insert(result.reasons.begin(), "the program reports an " + shortened(line, 300));
        break;
    }
    constexpr std::size_t mostReasons = 8;
    if (const std::size_t count = result.reasons.size(); count > mostReasons) {
        result.reasons.resize(mostReasons);
        result.reasons.push_back(fmt::format("and {} more", count - mostReasons));
    }
    result.passed = result.reasons.empty();
    return result;
}

}  // namespace

std::string excerptOf(const std::string& text) {
    constexpr std::size_t start = 5000, end = 1000;
    if (text.size() <= start + end) return printable(text);
    std::size_t from = text.size() - end;
    while (from < text.size() && (text[from] & 0xC0) == 0x80) ++from;  // not within a character
    return printable(shortened(text, start)) + "\n[...]\n" + printable(text.substr(from));
}

bool Result::passes(const Task& task, bool withHidden) const {
    return problem.empty() && std::all_of(task.checks.begin(), task.checks.end(), [&](const Check& check) {
               return (check.hidden && !withHidden) || checks.at(check.id).passed;
           });
}

std::string Result::describe(const Task& task, bool withHidden) const {
    if (!problem.empty()) return problem;
    std::vector<std::string> lines;
    for (const Check& check : task.checks) {
        if (check.hidden && !withHidden) continue;
        for (const std::string& reason : checks.at(check.id).reasons)
            lines.push_back(printable(check.name + ": " + reason));
    }
    return join(lines, "\n");
}

Result resultOfProblem(const Assignment& assignment, std::string problem, std::string details) {
    Result result{std::move(problem), std::move(details)};
    for (const Check* check : assignment.checks()) result.checks[check->id] = {};
    return result;
}

Result judge(const Assignment& assignment, const Outputs& outputs) {
    if (!outputs.build.failure.empty())
        return resultOfProblem(assignment, "It cannot be built: " + outputs.build.failure,
                               excerptOf(outputs.build.output));
    Result result;
    for (const Check* check : assignment.checks()) {
        try {
            result.checks[check->id] = judgeCheck(*check, outputs.byCheck.at(check->id));
        } catch (const Error& error) {
            fail("{}: {}", check->where, error.what());
        }
    }
    return result;
}

void makeReferences(Assignment& assignment, const Workshop& workshop) {
    const Outputs outputs = workshop.run(assignment.solution);
    if (!outputs.build.failure.empty())
        fail("the solution cannot be built: {}\n{}", outputs.build.failure, excerptOf(outputs.build.output));
    assignment.setExpected([&](const Check& check) {
        const CheckOutput& output = outputs.byCheck.at(check.id);
        if (!output.bytes || output.run.exitCode != 0 || !output.run.failure.empty()) {
            fail("{}: under this check the solution {}\n{}", check.where,
                 output.run.failure.empty() ? fmt::format("ends with exit code {}", output.run.exitCode)
                                            : output.run.failure,
                 excerptOf(output.run.output));
        }
        return *output.bytes;
    });
    judge(assignment, outputs);  // It throws at a region or a path that names nothing.
}

}  // namespace easel::grading
