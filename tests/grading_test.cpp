// The commands, from an empty folder to grades.csv.
#include "support/grading.h"
#include "grading/archives.h"
#include "support/desktop.h"

#include <unistd.h>
#include <nlohmann/json.hpp>

namespace easel::test {
namespace {

using namespace grading;

struct Grading : Test {
    Folder folder;
    const fs::path moon = folder.path / "moon", out = folder.path / "out", sent = folder.path / "class",
                   graded = folder.path / "graded";

    void SetUp() override { ASSERT_THAT(easelCommand({"new", moon, "--assignment"}), FieldsAre(0, _, _)); }

    void change(const std::string& file, const std::string& old, const std::string& fresh) const {
        std::string text = readFile(moon / file);
        folder.write("moon/" + file, text.replace(text.find(old), old.size(), fresh));
    }
    // A submission whose moonMatrix first does something else.
    void submit(const std::string& name, const std::string& code) const {
        FileSet files = readFolder(moon / "student");
        std::string& text = files.at("orbit.cpp");
        text.insert(text.find("    // BEGIN"), code + "\n").insert(0, "#include <cstdio>\n#include <cstdlib>\n");
        writeFolder(sent / name, files);
    }
    Outcome pack() const { return easelCommand({"pack", moon, "--out", out}); }
    Outcome grade() const { return easelCommand({"grade", moon, sent, "--out", graded}); }
    std::string reportOf(const std::string& name) const { return readFile(graded / "reports" / name / "index.html"); }
};

}  // namespace

TEST_F(Grading, BadCodeGetsAClearReportAndTheClassGoesOn) {
    change("assignment.toml", "format = 1", "format = 1\n[limits]\nseconds = 4\n");
    const std::string hostile = "=1+1,\"<img src=x onerror=alert(1)>\" Zoë";
    submit("good", "");
    folder.write("class/good/CMakeLists.txt", fmt::format("file(WRITE \"{}/ran\" x)", folder.path.string()));
    submit("broken", "this is <b>not</b> C++;");
    submit("crashes", "*static_cast<volatile int*>(nullptr) = 1;");
    submit("loops", "if (seconds == 1) for (volatile int i = 0;;) i = 0;");
    submit("floods", "for (;;) std::puts(\"<script>alert(1)</script>\");");
    submit("quits", "std::puts(\"score: 10\"); std::exit(0);");
    submit("peeks", fmt::format("#include \"{}/student/orbit.h\"", moon.string()));
    folder.write("class/" + hostile + ".zip", zipOf(readFolder(sent / "good")));
    folder.write("class/damaged.zip", "PK");
    ASSERT_THAT(grade(), FieldsAre(0, _, Says("9 of 9")));

    const Grades grades = readGrades(graded);
    EXPECT_THAT(readFile(graded / "grades.csv"), StartsWith("submission,score,max_score,orbit,stripes\n"));
    EXPECT_THAT(grades.at("good"),
                ElementsAre(Pair("max_score", 10), Pair("orbit", 6), Pair("score", 10), Pair("stripes", 4)));
    EXPECT_EQ(grades.at("'" + hostile).at("score"), 10);
    EXPECT_EQ(grades.at("loops").at("score"), 4);
    for (const char* name : {"broken", "crashes", "floods", "quits", "peeks", "damaged"})
        EXPECT_EQ(grades.at(name).at("score"), 0) << name;
    EXPECT_THAT(reportOf("broken"),
                AllOf(Says("student/orbit.cpp does not compile", "student/orbit.cpp:6"), Not(HasSubstr("<b>not"))));
    EXPECT_THAT(reportOf("crashes"), Says("segmentation fault"));
    EXPECT_THAT(reportOf("loops"), Says("stopped after 4 seconds"));
    EXPECT_THAT(reportOf("floods"), AllOf(Says("printing more than"), Not(HasSubstr("<script>")), SizeIs(Lt(40'000))));
    EXPECT_THAT(reportOf("peeks"), Says("No such file"));
    EXPECT_THAT(readFile(graded / "index.html"),
                AllOf(Says("Gallery", "stripes-1-yours.png", "Zoë"), Not(HasSubstr("<img src=x"))));
    EXPECT_FALSE(fs::exists(folder.path / "ran"));
}

TEST_F(Grading, ResumesAndGradesAgainWhatHasChanged) {
    for (const char* name : {"a", "b", "c", "d"}) submit(name, "");
    {
        const fs::path program = BUILD_FOLDER "/bin/easel";
        const Service first({program, "grade", moon, sent, "--out", graded, "--threads", "1"}, folder.path / "log");
        for (int i = 0; i < 1200 && !fs::exists(graded / "reports/a/result.json"); ++i) usleep(100'000);
    }
    ASSERT_FALSE(fs::exists(graded / "grades.csv"));
    EXPECT_THAT(grade(), FieldsAre(0, Says("Graded 4 submission(s), 3 of them now"), _));
    EXPECT_THAT(grade(), FieldsAre(0, Says("0 of them now"), _));
    submit("b", "radius += 1;");
    fs::remove_all(sent / "c");
    fs::remove_all(sent / "d");
    EXPECT_THAT(grade(), FieldsAre(0, Says("1 of them now"), _));
    EXPECT_THAT(readFile(graded / "grades.csv"), EndsWith("\na,10,10,6,4\nb,4,10,0,4\n"));
    change("assignment.toml", "points = 4", "points = 4.5");
    EXPECT_THAT(grade(), FieldsAre(0, Says("2 of them now"), _));
    EXPECT_THAT(readFile(graded / "grades.csv"), EndsWith("\nb,4.5,10.5,0,4.5\n"));
}

TEST_F(Grading, WithNoWayToIsolateItRefusesUnlessTold) {
    submit("a", "");
    for (const char* tool : {"fakes/bwrap", "fakes/setpriv"})
        fs::permissions(folder.write(tool, "#!/bin/sh\nexit 1\n"), fs::perms::all);
    setenv("PATH", ((folder.path / "fakes").string() + ":" + getenv("PATH")).c_str(), 1);
    EXPECT_THAT(grade(), FieldsAre(1, _, Says("cannot be isolated", "--no-sandbox")));
    EXPECT_THAT(easelCommand({"grade", moon, sent, "--out", graded, "--no-sandbox"}), FieldsAre(0, _, _));
    EXPECT_EQ(readGrades(graded).at("a").at("score"), 10);
}

TEST_F(Grading, PackRefusesAStarterThatEarnsSomething) {
    change("student/planet.frag", "// vec3 ground = light;",
           "// vec3 ground = sin(worldPosition.y * 12.0) <= 0.0 ? dark : light;");
    EXPECT_THAT(pack(), FieldsAre(1, _, Says("assignment.toml:20", "the starter earns \"stripes\"")));
    EXPECT_FALSE(fs::exists(out));
}

TEST_F(Grading, PackRefusesAStubThatDoesNotRunAndLosesNoFolder) {
    folder.write("out/starter/thesis.txt", "mine");
    EXPECT_THAT(pack(), FieldsAre(1, _, Says("did not make it")));
    EXPECT_THAT(easelCommand({"new", out}), FieldsAre(1, _, Says("exists already")));
    fs::remove_all(out);
    change("student/planet.frag", "// vec3 ground = light;", "// vec3 ground = lihgt;");
    EXPECT_THAT(pack(), FieldsAre(1, _, Says("A stub must run", "lihgt")));
}

TEST_F(Grading, PackWarnsOfALinkThatLeadsNowhere) {
    folder.write("moon/images/moon.png", "picture");
    change("README.md", "# ", "[Code](student) [help](easel/docs/cheatsheet.md)\n![The moon](images/Moon.png)\n# ");
    EXPECT_THAT(pack(), FieldsAre(0, _,
                                  AllOf(Says("README.md:2", "\"images/Moon.png\", which students will not get"),
                                        Not(HasSubstr("README.md:1")))));
}

TEST_F(Grading, PackRefusesASolutionThatVaries) {
    change("student/orbit.cpp", "#include \"orbit.h\"", "#include \"orbit.h\"\n#include <random>");
    change("student/orbit.cpp", "    return glm::rotate",
           "    radius += std::random_device{}() % 1000000;\n    return glm::rotate");
    EXPECT_THAT(pack(), FieldsAre(1, _, Says("does not earn \"orbit\"")));
}

// It builds Easel from the starter's own copy, so this takes minutes.
TEST_F(Grading, TheStarterZipRunsAndChecksByItself) {
    ASSERT_THAT(runProgram({CMAKE_PROGRAM, "--install", BUILD_FOLDER, "--prefix", folder.path / "first"}),
                FieldsAre(0, _, _));
    fs::rename(folder.path / "first", folder.path / "installed");
    ASSERT_THAT(runProgram({folder.path / "installed/bin/easel", "pack", moon, "--out", out}), FieldsAre(0, _, _));
    unzip(out / "starter.zip", folder.path / "home");
    const fs::path project = folder.path / "home/moon";
    EXPECT_TRUE(readFolder(project) == readFolder(out / "starter"));
    for (const auto& [path, bytes] : readFolder(project))
        EXPECT_THAT(bytes, Not(AnyOf(HasSubstr("12.0 * worldPosition"), HasSubstr("the moon, later on")))) << path;

    unsetenv("DISPLAY");
    EXPECT_THAT(runProgram({project / "run"}), FieldsAre(0, _, Says("The picture is in")));
    EXPECT_THAT(runProgram({project / "run", "check"}),
                FieldsAre(1, Says("FAIL    orbit", "got (1, 0, 0, 0, 0, 1", "expected (0.540302", "0 of 2"), _));
    EXPECT_THAT(readFile(project / "build/check/index.html"),
                Says("stripes-1-yours.png", "stripes-1-expected.png", "stripes-1-difference.png"));
    folder.write("home/moon/student/planet.frag", "out vec4 c; void main() { c = oops; }");
    EXPECT_THAT(runProgram({project / "run", "check"}), FieldsAre(1, Says("student/planet.frag:1", "oops"), _));
    writeFolder(project / "student", readFolder(out / "solution/student"));
    EXPECT_THAT(runProgram({project / "run", "check"}), FieldsAre(0, Says("pass    orbit", "pass    stripes"), _));

    // A new project differs from a starter only in student/.
    ASSERT_THAT(easelCommand({"new", folder.path / "fresh"}), FieldsAre(0, _, _));
    EXPECT_TRUE(readFolder(folder.path / "fresh/easel") == readFolder(project / "easel"));
    fs::remove_all(project / "student");
    fs::copy(folder.path / "fresh/student", project / "student");
    EXPECT_THAT(runProgram({project / "run", "--headless", "--explain"}),
                FieldsAre(0, _, Not(HasSubstr("cannot be seen"))));
}

// The installed package stands in for what setup.sh builds. bench/gradescope.sh runs that too, under the memory cap.
TEST_F(Grading, TheAutograderAlwaysWritesResults) {
    ASSERT_THAT(pack(), FieldsAre(0, _, _));
    const fs::path root = folder.path / "autograder";
    fs::create_directory(root);
    unzip(out / "autograder.zip", root / "source");
    ASSERT_TRUE(fs::exists(root / "source/setup.sh"));
    const auto results = [&] {
        EXPECT_THAT(runProgram({"env", "AUTOGRADER_ROOT=" + root.string(), root / "source/run_autograder"}),
                    FieldsAre(0, _, _));
        return nlohmann::json::parse(readFile(root / "results/results.json"));
    };
    EXPECT_EQ(results()["score"], 0) << "before setup.sh, there is no grader";
    ASSERT_THAT(runProgram({CMAKE_PROGRAM, "--install", BUILD_FOLDER, "--prefix", root / "source/installed"}),
                FieldsAre(0, _, _));
    const auto summary = [&] {
        Words lines;
        const nlohmann::json all = results();
        for (const auto& test : all["tests"]) {
            lines.push_back(fmt::format("{} {}/{} {}", test["name"].get<std::string>(), test["score"].get<double>(),
                                        test["max_score"].get<double>(), test["visibility"].get<std::string>()));
            EXPECT_TRUE(test["output"].is_string());
        }
        return lines;
    };
    fs::create_directory(root / "submission");
    EXPECT_THAT(summary(), Each(HasSubstr(" 0/")));
    writeFolder(root / "submission/my work", readFolder(out / "solution/student"));
    EXPECT_THAT(summary(), ElementsAre("The orbit (orbit), visible checks 0/0 visible",
                                       "The orbit (orbit) 6/6 after_published", "The stripes (stripes) 4/4 visible"));
}

}  // namespace easel::test
