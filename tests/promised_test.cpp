// What Easel 1.0 promised: its programs keep working, and its files keep opening.
#include "core/text.h"
#include "grading/assignment.h"
#include "grading/compare_values.h"
#include "support/grading.h"

#include <nlohmann/json.hpp>

namespace easel::test {
namespace {

struct Promised : Test {
    Outcome wholeApi(Words flags) const {
        flags.insert(flags.begin(), {BUILD_FOLDER "/bin/promised_1_0", folder.path / "scratch.png"});
        return runProgram(flags);
    }
    fs::path copyWith(const char* name, const char* file, const std::string& from, const std::string& to) const {
        fs::copy(frozen / name, folder.path / name, fs::copy_options::recursive);
        std::string text = readFile(frozen / name / file);
        folder.write(fs::path(name) / file, text.replace(text.find(from), from.size(), to));
        return folder.path / name;
    }
    const fs::path frozen = SOURCE_FOLDER "/tests/promised/1.0";
    const Folder folder;
};

// A later version may add keys, but each old one must still be there, and hold the same kind of value.
void expectKeysOf(const nlohmann::json& old, const nlohmann::json& now) {
    const nlohmann::json leaves = old.flatten();
    for (const auto& leaf : leaves.items()) {
        const nlohmann::json::json_pointer path(leaf.key());
        ASSERT_TRUE(now.contains(path)) << leaf.key();
        EXPECT_STREQ(now[path].type_name(), old[path].type_name()) << leaf.key();
    }
}

}  // namespace

TEST_F(Promised, TheWholeApiRunsWithEveryFlag) {
    const fs::path shot = folder.path / "a.png", profile = folder.path / "a.csv", dump = folder.path / "a.json";
    EXPECT_THAT(wholeApi({"--headless",   "--validate", "--size",       "40x30", "--frames",    "5",
                          "--time",       "2",          "--layer",      "own",   "--eye=0,0,4", "--target=0,0,0",
                          "--fov",        "50",         "--background", "1,2,3", "--msaa",      "4",
                          "--threads",    "2",          "--device",     "0",     "--no-ui",     "--no-anisotropy",
                          "--set",        "speed=2.5",  "--screenshot", shot,    "--profile",   profile,
                          "--dump-scene", dump}),
                FieldsAre(0, "recorded 4 times\n", ""));
    EXPECT_THAT(bytesAt(loadImage(shot), 18, 17), Shows(green));
    EXPECT_EQ(nlohmann::json::parse(readFile(dump))["camera"]["fovDegrees"], 50);

    const std::string old = readFile(frozen / "profile.csv"), now = readFile(profile);
    EXPECT_THAT(now, StartsWith(old.substr(0, old.find('\n'))));
    for (const std::string& row : split(old, '\n')) {
        const auto cells = split(row, ',');
        if (cells.size() < 3) continue;
        EXPECT_THAT(now, HasSubstr(fmt::format(",{},{},", cells[1], cells[2])));
    }

    EXPECT_THAT(wholeApi({"--headless", "--wireframe", "--explain", "--inspector", "--verbose", "--input",
                          folder.write("a.txt", "easel-input 1\n")}),
                FieldsAre(0, _, _));
    EXPECT_THAT(wholeApi({"--test", "sum", "--dump-test", dump}), FieldsAre(0, _, ""));
    EXPECT_THAT(readFile(dump), Says("x + y"));
    EXPECT_THAT(wholeApi({"--version"}), FieldsAre(0, StartsWith("Easel 1."), ""));
    EXPECT_THAT(wholeApi({"--help"}), FieldsAre(0, Says("--headless"), ""));
}

TEST_F(Promised, EveryCommandKeepsItsFlags) {
    std::istringstream lines(readFile(frozen / "commands.txt"));
    int count = 0;
    for (std::string line; std::getline(lines, line); ++count) {
        const auto words = split(line, ' ');
        const Outcome help = easelCommand({std::string(words[0]), "--help"});
        EXPECT_EQ(help.exitCode, 0) << line;
        for (std::size_t i = 1; i < words.size(); ++i)
            EXPECT_THAT(help.out, ContainsRegex(fmt::format("{}[ \n]", words[i])));
    }
    EXPECT_EQ(count, 8);
    expectKeysOf(nlohmann::json::parse(readFile(frozen / "info.json")),
                 nlohmann::json::parse(easelCommand({"info", frozen / "models", "--json"}).out));
}

TEST_F(Promised, AnAssignmentOpensWholeInBothForms) {
    for (const char* form : {"assignment", "packed"}) {
        const grading::Assignment opened = grading::loadAssignment(frozen / form);
        EXPECT_THAT(std::tie(opened.id, opened.title, opened.limits),
                    FieldsAre("steps", "Steps", FieldsAre(30, 200, 700)));
        ASSERT_THAT(opened.tasks, ElementsAre(FieldsAre("step", "One step", _, 7.5, SizeIs(3))));
        const auto &picture = opened.tasks[0].checks[0], &scene = opened.tasks[0].checks[2];
        EXPECT_THAT(std::tie(picture.name, picture.hidden, picture.picture.color, picture.picture.shift,
                             picture.picture.outliers),
                    FieldsAre("the picture", false, 5, 2, 3));
        EXPECT_EQ(picture.picture.region, glm::ivec4(2, 3, 40, 20));
        EXPECT_THAT(picture.flags, IsSupersetOf({"48x32", "normals"}));
        EXPECT_THAT(std::tie(scene.hidden, scene.tolerance, scene.only), FieldsAre(true, 0.01, SizeIs(3)));
        EXPECT_EQ(opened.files.at(scene.input), readFile(frozen / "assignment/walk.txt"));
        EXPECT_EQ(opened.tasks[0].checks[1].test, "step");
        EXPECT_TRUE(opened.gallery);
    }
}

TEST_F(Promised, APackedAssignmentStillGrades) {
    folder.write("class/right/main.cpp", readFile(frozen / "assignment/student/main.cpp"));
    ASSERT_THAT(easelCommand({"grade", frozen / "packed", folder.path / "class", "--out", folder.path / "out"}),
                FieldsAre(0, _, _));
    EXPECT_THAT(readGrades(folder.path / "out").at("right"),
                IsSupersetOf({Pair("score", 7.5), Pair("max_score", 7.5), Pair("step", 7.5)}));

    // The script steps by 0.25 twice, back by 0.125, and on by 0.5.
    const auto old = nlohmann::json::parse(grading::loadAssignment(frozen / "packed").tasks[0].checks[2].expected);
    EXPECT_EQ(old["objects"][0]["transform"][12], 0.875);
    runApp({[](Scene& scene) { scene.add("box", Mesh::cube()); }},
           {"--headless", "--dump-scene", folder.path / "now.json"});
    expectKeysOf(old, nlohmann::json::parse(readFile(folder.path / "now.json")));
}

TEST_F(Promised, AFileFromANewerVersionSaysSo) {
    EXPECT_THAT(errorOf([&] {
                    grading::loadAssignment(copyWith("assignment", "assignment.toml", "format = 1", "format = 99"));
                }),
                Says("assignment.toml", "newer Easel"));
    EXPECT_THAT(errorOf([&] {
                    grading::loadAssignment(copyWith("packed", "assignment.json", "\"format\": 1", "\"format\": 99"));
                }),
                Says("assignment.json", "newer Easel"));
    EXPECT_THAT(wholeApi({"--headless", "--input", folder.write("a.txt", "easel-input 99\n")}),
                FieldsAre(Ne(0), _, Says("a.txt", "newer Easel")));
    EXPECT_THAT(errorOf([] { grading::compareValues("{}", R"({"format": 99})", {}, 0); }), Says("newer Easel"));
}

}  // namespace easel::test
