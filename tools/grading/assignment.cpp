#include "grading/assignment.h"

#include "app/input_script.h"
#include "core/encodings.h"
#include "core/log.h"
#include "core/suggest.h"
#include "core/text.h"
#include "grading/handout.h"
#include "grading/markers.h"
#include "grading/settings.h"

#include <nlohmann/json.hpp>

#include <algorithm>
#include <set>

namespace fs = std::filesystem;

namespace easel::grading {
namespace {

std::string textOf(const std::string& bytes) { return asUtf8(decodeText(Bytes(bytes)).view()); }

std::vector<std::string> idsOf(const Assignment& assignment) {
    std::vector<std::string> ids;
    for (const Task& task : assignment.tasks) ids.push_back(task.id);
    return ids;
}

// "## 2. The depth buffer (`depth`)" is the heading of the task depth, and gives its title.
void readHeadings(const std::string& handout, const std::string& fileName, Assignment& assignment) {
    std::vector<std::string> headings = splitLines(textOf(handout));
    std::erase_if(headings, [](const std::string& line) { return !line.starts_with('#'); });
    for (std::string& heading : headings)
        heading = trim(heading.substr(std::min(heading.find_first_not_of('#'), heading.size())));
    if (assignment.title.empty()) assignment.title = headings.empty() ? assignment.id : headings[0];
    for (Task& task : assignment.tasks) {
        const std::string tag = "`" + task.id + "`";
        const auto heading = std::find_if(headings.begin(), headings.end(),
                                          [&](const std::string& text) { return text.find(tag) != std::string::npos; });
        if (heading == headings.end())
            fail("{}: the task \"{}\" has no heading in {}; add one such as: ## Its title ({})", task.where, task.id,
                 fileName, tag);
        if (task.title.empty())
            task.title = heading->ends_with("(" + tag + ")")
                             ? trim(heading->substr(0, heading->size() - tag.size() - 2))
                             : *heading;
    }
}

void splitStudentFolder(const FileSet& files, const fs::path& folder, Assignment& assignment) {
    const std::vector<std::string> ids = idsOf(assignment);
    std::set<std::string> fenced;
    for (const auto& [path, bytes] : files) {
        const std::string name = displayPath(folder / pathFromUtf8(path));
        if (path == "CMakeLists.txt") continue;  // Each project gets the usual one.
        SplitFile split = splitAtMarkers(bytes, name);
        for (const Fence& fence : split.fences) {
            if (std::find(ids.begin(), ids.end(), fence.task) == ids.end())
                fail("{}:{}: assignment.toml has no task \"{}\"{} It has: {}", name, fence.line, fence.task,
                     didYouMean(fence.task, ids), listNames(ids));
            if (files.contains(path + ".spv"))
                fail("{}.spv: this would give the solution away, compiled; remove it", name);
            fenced.insert(fence.task);
            assignment.solutionTexts.push_back(fence.text);
        }
        assignment.starter[path] = std::move(split.starter);
        assignment.solution[path] = std::move(split.solution);
    }
    for (const Task& task : assignment.tasks) {
        if (!fenced.contains(task.id))
            fail("{}: the task \"{}\" has no stub in {}; fence its code with `// BEGIN SOLUTION {}`", task.where,
                 task.id, displayPath(folder), task.id);
    }
}

// From each test's name to its file.
std::map<std::string, std::string> testsIn(const FileSet& files) {
    std::map<std::string, std::string> tests;
    constexpr std::string_view start = "EASEL_TEST(";
    for (const auto& [path, bytes] : files) {
        if (!path.starts_with("tests/") || !isSource(path)) continue;
        for (const std::string& line : splitLines(bytes)) {
            const std::string_view bare = trim(line);
            if (!bare.starts_with(start)) continue;
            const std::string name(trim(bare.substr(start.size(), bare.find(')') - start.size())));
            if (!tests.emplace(name, path).second)
                fail("{}: the test \"{}\" is in {} too; give each a name of its own", path, name, tests[name]);
        }
    }
    return tests;
}

void findTestsAndScripts(const fs::path& folder, const FileSet& all, Assignment& assignment) {
    for (const auto& [path, bytes] : all) {
        if (path.starts_with("tests/")) assignment.files[path] = isSource(path) ? textOf(bytes) : bytes;
    }
    const std::map<std::string, std::string> tests = testsIn(assignment.files);
    std::vector<std::string> testNames, paths;
    for (const auto& test : tests) testNames.push_back(test.first);
    for (const auto& file : all) paths.push_back(file.first);
    for (Task& task : assignment.tasks) {
        for (Check& check : task.checks) {
            if (check.kind == Check::Test && !tests.contains(check.test))
                fail("{}: no file in tests/ has EASEL_TEST({}){} There are: {}", check.where, check.test,
                     didYouMean(check.test, testNames), listNames(testNames));
            if (check.kind == Check::Test) check.testFile = tests.at(check.test);
            if (check.input.empty()) continue;
            if (!all.contains(check.input))
                fail("{}: there is no script \"{}\"{} Give its path from the assignment's folder", check.where,
                     check.input, didYouMean(check.input, paths));
            if (check.input.starts_with("student/") && check.hidden)
                fail("{}: the script of a hidden check lies in student/, which every student gets; move it out",
                     check.where);
            InputScript::parse(assignment.files[check.input] = all.at(check.input),
                               displayPath(folder / pathFromUtf8(check.input)));
        }
    }
}

// A file goes to the students whole, so it can hold only what they may see.
void checkThatHiddenTestsAreApart(const Assignment& assignment) {
    std::set<std::string> visibleTests, visibleFiles;
    for (const Check* check : assignment.checks()) {
        if (check->kind != Check::Test || check->hidden) continue;
        visibleTests.insert(check->test);
        visibleFiles.insert(check->testFile);
    }
    for (const auto& [name, file] : testsIn(assignment.files)) {
        if (visibleFiles.contains(file) && !visibleTests.contains(name))
            fail(
                "{}: students get this file for its visible tests, and would see \"{}\", which no visible check runs; "
                "move that to a file of its own",
                file, name);
    }
}

Assignment loadSource(const fs::path& folder) {
    const FileSet all = readFolder(folder);
    Assignment assignment;
    assignment.id = utf8(fs::weakly_canonical(fs::absolute(folder) / "student").parent_path().filename());
    const std::string fileName = displayPath(folder / "assignment.toml");
    Lines lines;
    const nlohmann::json tree = parseToml(readWhole(folder / "assignment.toml"), fileName, lines);
    readSettings(tree, fileName, lines, assignment);
    if (!all.contains("README.md"))
        fail("{}: there is no README.md; write the hand-out, with a heading for each task", displayPath(folder));
    readHeadings(all.at("README.md"), displayPath(folder / "README.md"), assignment);
    splitStudentFolder(filesUnder(all, "student/"), folder / "student", assignment);
    findTestsAndScripts(folder, all, assignment);
    checkThatHiddenTestsAreApart(assignment);

    const std::string& handout = assignment.handout["README.md"] = textOf(all.at("README.md"));
    for (const Link& link : linksIn(handout)) {
        const bool isPrivate =
            link.path.starts_with("student/") || link.path == "assignment.toml" || assignment.files.contains(link.path);
        if (!isPrivate && all.contains(link.path)) assignment.handout.emplace(link.path, all.at(link.path));
    }
    return assignment;
}

Assignment loadPacked(const fs::path& folder) {
    const FileSet all = readFolder(folder);
    const std::string fileName = displayPath(folder / "assignment.json");
    const nlohmann::json tree = nlohmann::json::parse(all.at("assignment.json"), nullptr, false);
    if (tree.is_discarded()) fail("{}: is damaged; unpack the assignment's zip again", fileName);
    Assignment assignment;
    readSettings(tree, fileName, {}, assignment);
    findTestsAndScripts(folder, filesUnder(all, "files/"), assignment);
    assignment.starter = filesUnder(all, "starter/");
    assignment.setExpected([&](const Check& check) { return readWhole(folder / "expected" / check.resultFile()); });
    return assignment;
}

}  // namespace

std::vector<const Check*> Assignment::checks() const {
    std::vector<const Check*> all;
    for (const Task& task : tasks) {
        for (const Check& check : task.checks) all.push_back(&check);
    }
    if (gallery) all.push_back(&*gallery);
    return all;
}

void Assignment::setExpected(const std::function<std::string(const Check&)>& bytesFor) {
    for (Task& task : tasks) {
        for (Check& check : task.checks) check.expected = bytesFor(check);
    }
    if (gallery) gallery->expected = bytesFor(*gallery);
}

Assignment loadAssignment(const fs::path& folder) {
    if (fs::is_regular_file(folder / "assignment.toml")) return loadSource(folder);
    if (fs::is_regular_file(folder / "assignment.json")) return loadPacked(folder);
    fail(
        "{}: is not an assignment, since there is no assignment.toml in it; name such a folder, or make one with "
        "`easel new "
        "DIR --assignment`",
        displayPath(folder));
}

FileSet packAssignment(const Assignment& assignment, bool isForStudents) {
    FileSet packed{{"assignment.json", writeSettings(assignment, !isForStudents)}};
    std::vector<std::string> wanted;
    for (const Check* check : assignment.checks()) {
        if (isForStudents && check->hidden) continue;
        packed["expected/" + check->resultFile()] = check->expected;
        wanted.insert(wanted.end(), {check->input, check->testFile});
    }
    // And whatever those include, or read by name.
    for (std::size_t i = 0; i < wanted.size(); ++i) {
        const auto file = assignment.files.find(wanted[i]);
        if (file == assignment.files.end() || !packed.emplace("files/" + file->first, file->second).second) continue;
        for (const auto& other : assignment.files) {
            if (file->second.find(utf8(pathFromUtf8(other.first).filename()) + "\"") != std::string::npos)
                wanted.push_back(other.first);
        }
    }
    if (!isForStudents) addUnder(packed, "starter/", assignment.starter);
    return packed;
}

}  // namespace easel::grading
