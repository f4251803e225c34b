// Reading an assignment, comparing results, and finding a submission's files. None of this builds anything.
#include "grading/archives.h"
#include "grading/compare_values.h"
#include "grading/handout.h"
#include "grading/leaks.h"
#include "grading/markers.h"
#include "grading/submission.h"
#include "support/grading.h"

namespace easel::test {
namespace {

using namespace grading;

FileSet templateFiles() { return readFolder(SOURCE_FOLDER "/templates/assignment"); }

// The message for the template assignment, with one thing changed in one file.
std::string mistakeWith(const std::string& file, const std::string& old, const std::string& fresh) {
    FileSet files = templateFiles();
    std::string& text = files[file];
    text.replace(text.find(old), old.size(), fresh);
    const Folder folder;
    writeFolder(folder.path, files);
    return errorOf([&] { loadAssignment(folder.path); });
}

std::string markerMistake(const std::string& text) {
    return errorOf([&] { splitAtMarkers(text, "a.frag"); });
}

Image withSquare(glm::ivec2 corner, int side, const Color& color = {1, 1, 1}) {
    Image image(100, 80, {0.1f, 0.2f, 0.3f});
    for (int i = 0; i < side * side; ++i) image.setPixel(corner.x + i % side, corner.y + i / side, color);
    return image;
}

const FileSet tinyStarter{{"main.cpp", "main"}, {"work.cpp", "stub"}, {"models/a.obj", "model"}};

Submission fromZip(const FileSet& files) {
    const Folder folder;
    return readSubmission(folder.write("sent.zip", zipOf(files)), tinyStarter);
}

}  // namespace

TEST(Markers, GiveAStarterAndASolution) {
    const SplitFile split = splitAtMarkers(
        "a\r\n  //BEGIN SOLUTION t\r\n  secret;\r\n  // STUB\r\n  // if (x)\r\n  //     y;\r\n  // END SOLUTION t\r\nb",
        "a.cpp");
    EXPECT_EQ(split.starter, "a\n  // TODO t: see README.md\n  if (x)\n      y;\nb\n");
    EXPECT_EQ(split.solution, "a\n  secret;\nb\n");
    EXPECT_EQ(splitAtMarkers("// We send solutions, and blend solutions.\r\n", "a.cpp").starter,
              "// We send solutions, and blend solutions.\r\n");
}

TEST(Markers, MistakesNameTheFileAndTheLine) {
    EXPECT_THAT(markerMistake("\n// BEGIN SOLUTION a\nx"), Says("a.frag:2", "never ends"));
    EXPECT_THAT(markerMistake("x\n// END SOLUTION"), Says("a.frag:2", "in no solution"));
    EXPECT_THAT(markerMistake("// STUB"), Says("a.frag:1", "in no solution"));
    EXPECT_THAT(markerMistake("// BEGIN SOLUTION a\n// BEGIN SOLUTION b"), Says("a.frag:2", "nested", "line 1"));
    EXPECT_THAT(markerMistake("// BEGIN SOLUTION a\n// END SOLUTION b"), Says("a.frag:2", "agree"));
    EXPECT_THAT(markerMistake("// BEGIN SOLUTION a\n// STUB\nreturn 0;"), Says("a.frag:3", "must be a comment"));
    for (const char* near : {"// BEGIN SOLUTION", "// begin solution a", "/* BEGIN SOLUTION a */",
                             "x; // BEGIN SOLUTION a", "// BEGIN SOLUTON a", "# BEGIN_SOLUTION a"})
        EXPECT_THAT(markerMistake(near), Says("a.frag:1", "looks like a marker")) << near;
}

TEST(AssignmentFile, MistakesNameTheirLinesAndSuggest) {
    const std::string toml = "assignment.toml";
    EXPECT_THAT(mistakeWith(toml, "points = 6", "piints = 6"), Says("assignment.toml:7", "did you mean \"points\""));
    EXPECT_THAT(mistakeWith(toml, "points = 6", "points = \"6\""), Says("assignment.toml:7", "must be a number"));
    EXPECT_THAT(mistakeWith(toml, "points = 6", "points = 6 6"), Says("assignment.toml:7", "not valid TOML"));
    EXPECT_THAT(mistakeWith(toml, "format = 1", "format = 2\nfuture = 1"), Says("assignment.toml:2", "newer Easel"));
    EXPECT_THAT(mistakeWith(toml, "format = 1", ""), Says("\"format\" is missing"));
    EXPECT_THAT(mistakeWith(toml, "\"--time\"", "\"--tiem\""), Says("assignment.toml:15", "did you mean \"--time\""));
    EXPECT_THAT(mistakeWith(toml, "hidden = true", "region = [1, 2, 3, 4]"),
                Says("assignment.toml:17", "a check of the scene has no key"));
    EXPECT_THAT(mistakeWith(toml, "hidden = true", "input = \"../a.txt\""), Says("assignment.toml:17", "must lie in"));
    EXPECT_THAT(mistakeWith(toml, "id = \"stripes\"", "id = \"orbit\""), Says("assignment.toml:20", "is taken"));
    EXPECT_THAT(mistakeWith(toml, "test = \"orbit\"", "test = \"orbti\""),
                Says("assignment.toml:9", "did you mean \"orbit\""));
}

TEST(AssignmentFile, OneIdJoinsTheHeadingTheStubAndTheChecks) {
    EXPECT_THAT(mistakeWith("README.md", "(`stripes`)", ""), Says("assignment.toml:20", "no heading"));
    EXPECT_THAT(mistakeWith("student/planet.frag", "SOLUTION stripes", "SOLUTION stripe"),
                Says("planet.frag:10", "did you mean \"stripes\""));
    EXPECT_THAT(mistakeWith("student/planet.frag", "SOLUTION stripes", "SOLUTION orbit"),
                Says("\"stripes\" has no stub"));
    EXPECT_THAT(mistakeWith("tests/orbit.cpp", "// What", "EASEL_TEST(secret) {}\n//"), Says("would see \"secret\""));
}

TEST(AssignmentFile, FilesSavedOnWindowsWork) {
    FileSet files = templateFiles();
    for (auto& [path, bytes] : files) {
        const bool isWide = path == "assignment.toml" || path.ends_with(".frag");
        std::string saved = isWide ? "\xFF\xFE" : "\xEF\xBB\xBF";
        for (const char character : bytes) {
            for (const char part : character == '\n' ? std::string("\r\n") : std::string(1, character))
                saved += isWide ? std::string{part, 0} : std::string{part};
        }
        bytes = saved;
    }
    const Folder folder;
    writeFolder(folder.path, files);
    const Assignment assignment = loadAssignment(folder.path);
    EXPECT_THAT(assignment.tasks, ElementsAre(Field(&Task::title, "The orbit"), Field(&Task::points, 4)));
    EXPECT_THAT(assignment.starter.at("planet.frag"), AllOf(Says("ground = light;"), Not(HasSubstr("sin("))));
}

TEST(Handout, LinksAreFoundInEachFormAndNotInCode) {
    const std::string text =
        "![a](./a(1).png \"Title\") and [b](<b c.pdf>), `calls[i](x)`\r\n"
        "```cpp\ncalls[i](y);\n```\n"
        "<img src='d%20e.png'> [web](https://example.org/f) [mail](mailto:a@example.org) [up](#top)\n"
        "[notes]: notes.md#part\n[^1]: A footnote\n[mine](C:/g.png) [cut off](";
    EXPECT_THAT(linksIn(text), ElementsAre(FieldsAre("a(1).png", 1), FieldsAre("b c.pdf", 1), FieldsAre("d e.png", 5),
                                           FieldsAre("notes.md", 6), FieldsAre("C:/g.png", 8)));
}

TEST(Handout, TakesOnlyTheFilesThatItLinksTo) {
    FileSet files = templateFiles();
    files["README.md"] += "[Notes](notes.pdf), [settings](assignment.toml), [tests](tests/orbit.cpp)\n";
    files["notes.pdf"] = "for students";
    files["notes"] = "for the instructor";
    const Folder folder;
    writeFolder(folder.path, files);
    EXPECT_THAT(loadAssignment(folder.path).handout,
                ElementsAre(Pair("README.md", _), Pair("notes.pdf", "for students")));
}

TEST(Leaks, AreFoundHoweverTheyAreLaidOut) {
    Assignment assignment = loadAssignment(SOURCE_FOLDER "/assignments/rasteriser");
    const auto leak = [&](const FileSet& starter) { return errorOf([&] { checkForLeaks(assignment, starter); }); };
    EXPECT_EQ(leak(assignment.starter), "nothing was thrown");
    EXPECT_THAT(leak({{"notes.txt", "// if(depth>=frame.depth(pixel))\n//   return;\n// frame.depth(pixel)=depth;"}}),
                Says("notes.txt", "text of the solution"));
    EXPECT_THAT(leak({{"student/copy.txt", assignment.files.at("tests/hidden.cpp")}}),
                Says("copy.txt", "hidden check"));
    EXPECT_THAT(leak({{"student/next/assignment.toml", ""}}), Says("an assignment's own file"));
    for (const auto& [path, bytes] : packAssignment(assignment, true))
        EXPECT_THAT(path + bytes, Not(AnyOf(HasSubstr("hidden.cpp"), HasSubstr("AtTheEdges"), HasSubstr("2.3"))));
}

TEST(ComparePictures, AllowsWhatDriversDifferByAndNoMore) {
    const Image expected = withSquare({20, 20}, 30);
    const auto matches = [&](const Image& got, const PictureTolerance& tolerance = {}) {
        return comparePictures(got, expected, tolerance).matches;
    };
    EXPECT_TRUE(matches(withSquare({21, 20}, 30)));
    EXPECT_TRUE(matches(withSquare({20, 20}, 30, srgb(252, 255, 251))));
    EXPECT_FALSE(matches(withSquare({21, 20}, 30), {.shift = 0}));
    EXPECT_FALSE(matches(withSquare({22, 20}, 30)));
    EXPECT_FALSE(matches(withSquare({20, 20}, 30, srgb(255, 249, 255))));
    EXPECT_TRUE(matches(withSquare({20, 20}, 40), {.region = glm::ivec4{0, 0, 45, 45}}));
    // Four pixels of 8,000, whether they are missing or too many.
    EXPECT_FALSE(comparePictures(withSquare({5, 5}, 2), withSquare({5, 5}, 0), {}).matches);
    EXPECT_FALSE(comparePictures(withSquare({5, 5}, 0), withSquare({5, 5}, 2), {}).matches);
    Image checker(100, 80), grey(100, 80, glm::vec3{0.5f});
    for (int i = 0; i < 8000; ++i) checker.setPixel(i % 100, i / 100, glm::vec3((i + i / 100) % 2));
    EXPECT_FALSE(comparePictures(grey, checker, {}).matches);
    EXPECT_THAT(errorOf([&] {
                    matches(expected, {.region = glm::ivec4{90, 0, 20, 20}});
                }),
                Says("does not lie within"));
}

TEST(CompareCommand, HasAnExitCodeAndADifferencePicture) {
    const Folder folder;
    const fs::path a = folder.path / "a.png", b = folder.path / "b.png", out = folder.path / "d.png";
    saveImage(withSquare({20, 20}, 30), a);
    saveImage(withSquare({20, 20}, 40), b);
    EXPECT_THAT(easelCommand({"compare", a, a}), FieldsAre(0, Says("match"), _));
    // 40 x 40 less 30 x 30, less the two at the ends of the inner edge, which have both colours beside them in both.
    EXPECT_THAT(easelCommand({"compare", a, b, "--out", out}), FieldsAre(1, Says("698 of 8000"), _));
    EXPECT_THAT(bytesAt(loadImage(out), 55, 55), Shows({230, 0, 0}));
    EXPECT_THAT(easelCommand({"compare", a, folder.writeImage("small.png", {0, 0, 0})}),
                FieldsAre(1, Says("100 x 80"), _));
    EXPECT_THAT(easelCommand({"compare", a, b, "--out", b}), FieldsAre(2, _, Says("overwrite")));
    EXPECT_THAT(easelCommand({"compare", a}), FieldsAre(2, _, _));
    EXPECT_THAT(easelCommand({"compare", a, folder.path / "absent.png"}), FieldsAre(1, _, Says("absent.png")));
}

TEST(CompareValues, PrintsBothValuesAndMatchesDrawsInAnyOrder) {
    EXPECT_THAT(compareValues(R"({"values": {"a": [1.0005], "b": [2, 3], "c": ["nan"]}})",
                              R"({"values": {"a": [1], "b": [2, 4], "c": [0], "d": "x"}})", {}, 1e-3),
                ElementsAre("b: got (2, 3), expected (2, 4)", "c: got \"nan\", expected 0", "d is missing"));
    const std::string draws =
        R"({"draws": [{"world": [1], "x": 1}, {"world": [2]}], "objects": [{"name": "arm", "visible": true}]})";
    EXPECT_THAT(compareValues(R"({"draws": [{"world": [2]}, {"world": [1], "x": 9}]})", draws, {"draws/*/world"}, 0),
                IsEmpty());
    EXPECT_THAT(compareValues(R"({"draws": [{"world": [2]}, {"world": [2]}]})", draws, {"draws/*/world"}, 0),
                ElementsAre(Says("got 2, expected 1")));
    EXPECT_THAT(
        compareValues(R"({"objects": [{"name": "new"}, {"name": "arm", "visible": false}]})", draws, {"objects"}, 0),
        ElementsAre(Says("objects/arm/visible")));
    EXPECT_THAT(errorOf([&] { compareValues(draws, draws, {"objects/amr"}, 0); }), Says("did you mean \"arm\""));
    for (const std::string& forged :
         {std::string(100'000, '['), std::string("7"), std::string(R"({"draws": 1, "objects": {"arm": [[]]}})")})
        EXPECT_THAT(compareValues(forged, draws, {"*"}, 0), Not(IsEmpty()));
}

TEST(Submissions, AreFoundAsStudentsReallySendThem) {
    const FileSet wanted{{"main.cpp", "main"}, {"work.cpp", "mine"}, {"models/a.obj", "model"}};
    for (const std::string folder : {"", "student/", "Lab 1 – Zoë/final (2)/student/", "a\\b\\", "./x/"}) {
        FileSet sent;
        addUnder(sent, folder, wanted);
        addUnder(sent, "__MACOSX/" + folder, {{"._main.cpp", "junk"}, {"work.cpp", "junk"}});
        sent[folder + "._work.cpp"] = sent[folder + ".DS_Store"] = "junk";
        EXPECT_THAT(fromZip(sent), FieldsAre(wanted, IsEmpty(), "")) << folder;
    }
    FileSet project{{"p/easel/tools/main.cpp", ""},
                    {"p/build/student/x.cpp", ""},
                    {"p/student/build/old.cpp", ""},
                    {"p/CMakeLists.txt", ""}};
    addUnder(project, "p/student/", wanted);
    EXPECT_THAT(fromZip(project), FieldsAre(wanted, IsEmpty(), ""));
    EXPECT_THAT(fromZip({{"inner.zip", zipOf(project)}}), FieldsAre(wanted, _, ""));
    EXPECT_THAT(fromZip({{"work.cpp", "mine"}}),
                FieldsAre(wanted, ElementsAre(Says("taken from the starter", "main.cpp")), ""));
    EXPECT_THAT(fromZip({{"main.cpp", "main"}, {"renamed.cpp", "mine"}}).files, Not(Contains(Pair("work.cpp", _))));
    EXPECT_THAT(fromZip({{"essay.pdf", ""}}).problem, Says("none of the assignment's files", "essay.pdf"));
    const Folder folder;
    EXPECT_THAT(readSubmission(folder.write("bad.zip", zipOf(wanted).substr(0, 60)), tinyStarter).problem,
                Says("cannot be read"));
}

TEST(Submissions, CannotLeaveTheirFolderOrGrowWithoutEnd) {
    const Folder folder;
    const fs::path secret = folder.write("secret/work.cpp", "the solution");
    const Submission escaping = fromZip({{"main.cpp", "main"},
                                         {"../work.cpp", "x"},
                                         {"a/../../b.cpp", "x"},
                                         {(folder.path / "abs.cpp").string(), "x"},
                                         {"..\\c.cpp", "x"}});
    EXPECT_THAT(escaping, FieldsAre(tinyStarter, Contains(Says("lead out of their folder", "../work.cpp")), ""));
    EXPECT_FALSE(fs::exists(folder.path / "abs.cpp"));

    folder.write("linked/main.cpp", "main");
    fs::create_symlink(secret, folder.path / "linked/work.cpp");
    fs::create_directory_symlink(secret.parent_path(), folder.path / "linked/more");
    ASSERT_EQ(runProgram({"tar", "-czf", folder.path / "linked.tar.gz", "-C", folder.path, "linked"}).exitCode, 0);
    for (const char* name : {"linked", "linked.tar.gz"})
        EXPECT_THAT(readSubmission(folder.path / name, tinyStarter),
                    FieldsAre(tinyStarter, Contains(Says("links")), ""));

    EXPECT_THAT(fromZip({{"main.cpp", ""}, {"zeros", std::string(mostSubmissionBytes + 1, '\0')}}).problem,
                Says("too large"));
    FileSet many{{"main.cpp", ""}};
    for (std::size_t i = 0; i <= mostSubmissionFiles; ++i) many[std::to_string(i)] = "";
    EXPECT_THAT(fromZip(many).problem, Says("too large"));
}

}  // namespace easel::test
