// The ready course: each assignment packs, and its grades are fair on two drivers.
#include "core/text.h"
#include "grading/judge.h"
#include "support/grading.h"

namespace easel::test {
namespace {

using namespace grading;

struct Answer {
    std::string name;
    Words lostTasks;
    FileSet files;
};

std::string after(const std::string& line, const std::string& start) {
    return line.substr(std::min(line.size(), line.find(start) + start.size()));
}

// tests/answers/ID.txt tells each answer as changes to the solution.
std::vector<Answer> answersTo(const std::string& id, const FileSet& solution) {
    std::vector<Answer> answers;
    std::string file, old;
    for (const std::string& line : splitLines(readFile(SOURCE_FOLDER "/tests/answers/" + id + ".txt"))) {
        if (line.starts_with("answer: "))
            answers.push_back(
                {line.substr(8, line.find(" | ") - 8), split(trim(after(line, "loses:")), ' '), solution});
        if (line.starts_with("in ")) {
            file = line.substr(3, line.find(':') - 3);
            old = after(line, ": ");
            if (const std::size_t at = old.find("\\n"); at != std::string::npos) old.replace(at, 2, "\n");
        }
        if (line.starts_with("  write:")) {
            std::string& text = answers.back().files.at(file);
            if (text.find(old) == std::string::npos) throw std::runtime_error(file + " has no " + old);
            text.replace(text.find(old), old.size(), after(line, "write:"));
        }
    }
    return answers;
}

Words lostIn(const Assignment& assignment, const Result& result) {
    Words lost;
    for (const Task& task : assignment.tasks) {
        if (!result.passes(task)) lost.push_back(task.id);
    }
    return lost;
}

std::string reasonsIn(const Assignment& assignment, const Result& result) {
    std::string text = result.problemDetails;
    for (const Task& task : assignment.tasks) text += result.describe(task, true) + "\n";
    return text;
}

// References from lavapipe judge what SwiftShader draws, and for right answers the other way round too.
void expectFairOnSwiftShader(const Assignment& packed, const std::vector<Answer>& answers) {
    setenv("VK_ICD_FILENAMES", SWIFTSHADER, 1);
    const Sandbox sandbox;
    const Workshop workshop(packed, sandbox);
    Outputs fromLavapipe;
    for (const Check* check : packed.checks()) fromLavapipe.byCheck[check->id].bytes = check->expected;
    for (const Answer& answer : answers) {
        const Outputs outputs = workshop.run(answer.files);
        const Result result = judge(packed, outputs);
        EXPECT_EQ(lostIn(packed, result), answer.lostTasks) << answer.name << "\n" << reasonsIn(packed, result);
        if (!answer.lostTasks.empty() || !lostIn(packed, result).empty()) continue;
        Assignment turned = packed;
        turned.setExpected([&](const Check& check) { return outputs.byCheck.at(check.id).bytes.value(); });
        EXPECT_THAT(lostIn(turned, judge(turned, fromLavapipe)), IsEmpty()) << answer.name;
    }
}

struct Course : TestWithParam<std::string> {};

}  // namespace

TEST_P(Course, PacksAndGradesFairly) {
    unsetenv("VK_ICD_FILENAMES");
    const Folder folder;
    const fs::path source = SOURCE_FOLDER "/assignments/" + GetParam(), out = folder.path / "out";
    ASSERT_THAT(easelCommand({"pack", source, "--out", out}), FieldsAre(0, _, Not(HasSubstr("warning"))));
    unzip(out / "autograder.zip", folder.path / "autograder");
    const Assignment packed = loadAssignment(folder.path / "autograder/assignment");
    EXPECT_GE(packed.tasks.size(), 4);

    std::vector<Answer> answers = answersTo(GetParam(), readFolder(out / "solution/student"));
    ASSERT_THAT(answers, AllOf(SizeIs(Ge(4)), Contains(Field(&Answer::lostTasks, IsEmpty())).Times(1)));
    answers.push_back({"the solution", {}, readFolder(out / "solution/student")});
    for (const Answer& answer : answers) writeFolder(folder.path / "class" / answer.name, answer.files);
    fs::copy_file(out / "starter.zip", folder.path / "class/the starter.zip");
    ASSERT_THAT(easelCommand({"grade", source, folder.path / "class", "--out", out / "graded"}), FieldsAre(0, _, _));

    const Grades grades = readGrades(out / "graded");
    EXPECT_EQ(grades.at("the solution").at("score"), 100);
    EXPECT_EQ(grades.at("the starter").at("score"), 0);
    for (const Answer& answer : answers) {
        for (const Task& task : packed.tasks)
            EXPECT_EQ(grades.at(answer.name).at(task.id), Value(answer.lostTasks, Contains(task.id)) ? 0 : task.points)
                << answer.name << ": " << task.id;
    }
    if (fs::exists(SWIFTSHADER)) expectFairOnSwiftShader(packed, answers);
}

INSTANTIATE_TEST_SUITE_P(Assignments, Course,
                         Values("rasteriser", "transforms", "geometry", "figure", "flight", "shading", "textures",
                                "shadows"),
                         [](const auto& named) { return named.param; });

}  // namespace easel::test
