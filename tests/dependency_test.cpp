// Easel in someone else's project. One program is built in each way, outside this tree.
#include "grading/judge.h"
#include "support/grading.h"

namespace easel::test {
namespace {

const auto succeeds = FieldsAre(0, _, _);

// It finds its own files from any folder, even before main, and gets the same definitions and place.
void expectProgramWorks(const Folder& folder, const std::string& gettingEasel, const fs::path& prefix = {}) {
    folder.write("cours é/CMakeLists.txt",
                 "cmake_minimum_required(VERSION 3.22)\nproject(P CXX)\n" + gettingEasel + "\nadd_subdirectory(lab)\n");
    folder.write("cours é/lab/CMakeLists.txt", "easel_add_app(mine main.cpp)\n");
    folder.write("cours é/dreieck ü.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    folder.write("cours é/lab/green.frag",
                 "#include <easel/pbr.glsl>\nout vec4 c; void main() { c = vec4(0, 1, 0, 1); }");
    folder.write("cours é/lab/main.cpp", R"(#include <easel/easel.h>
        static_assert(GLM_CONFIG_CLIP_CONTROL == GLM_CLIP_CONTROL_RH_ZO);
        const auto loadedBeforeMain = easel::loadShapeFile("dreieck ü.obj");
        struct App : easel::VulkanGraphicsApp {
            void setupScene(easel::Scene& scene) override {
                scene.add(loadedBeforeMain).setMaterial({.pipeline = createPipeline({.fragment = "green.frag"})});
            }
        };
        int main(int argc, char** argv) { return App{}.run(argc, argv); })");
    ASSERT_THAT(runProgram({CMAKE_PROGRAM, "-S", folder.path / "cours é", "-B", folder.path / "out",
                            "-DCMAKE_PREFIX_PATH=" + prefix.string()}),
                succeeds);
    ASSERT_THAT(runProgram({CMAKE_PROGRAM, "--build", folder.path / "out", "--parallel", "2"}), succeeds);
    ASSERT_THAT(
        runProgram({folder.path / "out/bin/mine", "--headless", "--validate", "--screenshot", folder.path / "画.png"}),
        succeeds);
    EXPECT_THAT(Picture{loadImage(folder.path / "画.png")}.at(0.2f, 0.2f), Shows(green));
    EXPECT_THAT(std::vector(fs::directory_iterator(folder.path / "out/bin"), {}), SizeIs(1));
}

}  // namespace

TEST(Package, WorksAfterBeingMoved) {
    const Folder folder;
    ASSERT_THAT(runProgram({CMAKE_PROGRAM, "--install", BUILD_FOLDER, "--prefix", folder.path / "first"}), succeeds);
    fs::rename(folder.path / "first", folder.path / "moved");
    expectProgramWorks(folder, "find_package(Easel 1.0 REQUIRED)", folder.path / "moved");
    EXPECT_THAT(runProgram({folder.path / "moved/bin/easel", "info", folder.path / "cours é"}), succeeds);
}

TEST(Package, AsADebDeclaresWhatItNeeds) {
    const Folder folder;
    const fs::path cpack = fs::path(CMAKE_PROGRAM).parent_path() / "cpack";
    const fs::path settings = BUILD_FOLDER "/CPackConfig.cmake";
    ASSERT_THAT(runProgram({cpack, "--config", settings, "-B", folder.path / "packed"}), succeeds);
    fs::path deb;
    for (const auto& entry : fs::directory_iterator(folder.path / "packed"))
        deb = entry.path().extension() == ".deb" ? entry.path() : deb;
    EXPECT_THAT(runProgram({"dpkg-deb", "--field", deb, "Depends"}).out,
                Says("libglm-dev", "libvulkan-dev", "libvulkan1", "libglfw3", "libassimp", "vulkan-icd"));
    ASSERT_THAT(runProgram({"dpkg-deb", "--extract", deb, folder.path / "root"}), succeeds);
    expectProgramWorks(folder, "find_package(Easel 1.0 REQUIRED)", folder.path / "root/usr");
}

TEST(Slow, FetchContentBuildsTheLibraryAlone) {
    const Folder folder;
    // The files as they are now, committed or not.
    ASSERT_THAT(
        runProgram(
            {"sh", "-ec",
             R"(mkdir "$2"; git -C "$1" ls-files -z -co --exclude-standard | tar -C "$1" --null -cT - | tar -xC "$2"
        cd "$2"; git init -qb main; git add .; git -c user.name=test -c user.email=test@localhost commit -qm All)",
             "sh", SOURCE_FOLDER, folder.path / "easel"}),
        succeeds);
    expectProgramWorks(
        folder,
        fmt::format("include(FetchContent)\nFetchContent_Declare(Easel GIT_REPOSITORY \"file://{}\" GIT_TAG main)\n"
                    "FetchContent_MakeAvailable(Easel)",
                    (folder.path / "easel").string()));
    for (const char* unwanted : {"tests", "examples", "assignments", "student"})
        EXPECT_FALSE(fs::exists(folder.path / "out/_deps/easel-build" / unwanted));
}

TEST(Slow, ChecksCanBeBuiltByCMakeAsOnWindows) {
    using namespace grading;
    const Folder folder;
    Assignment assignment = loadAssignment(SOURCE_FOLDER "/templates/assignment");
    const Sandbox unconfined;
    makeReferences(assignment, Workshop(assignment, unconfined, {}));
    const Workshop workshop(assignment, unconfined, folder.path);
    const Result solved = judge(assignment, workshop.run(assignment.solution)),
                 unsolved = judge(assignment, workshop.run(assignment.starter));
    for (const Task& task : assignment.tasks) {
        EXPECT_TRUE(solved.passes(task)) << solved.problemDetails << solved.describe(task, true);
        EXPECT_THAT(unsolved.describe(task, true), Says("expected"));
    }
    EXPECT_THAT(workshop.run({{"main.cpp", "oops"}}).build, FieldsAre(1, Says("cannot be built"), Says("main.cpp:1")));
}

}  // namespace easel::test
