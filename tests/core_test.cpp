#include "core/files.h"
#include "core/progress.h"
#include "core/search_path.h"
#include "core/suggest.h"
#include "core/text.h"
#include "core/thread_pool.h"
#include "support/basics.h"

#include <latch>

namespace easel::test {

TEST(Suggest, FindsTheNearestNameOrNone) {
    const std::vector<std::string> names{"arm", "tile", "dummy_Lfoot_hips.004"};
    EXPECT_EQ(didYouMean("tiel", names), "; did you mean \"tile\"?");
    EXPECT_EQ(didYouMean("ARM", names), "; did you mean \"arm\"?");
    EXPECT_THAT(didYouMean("lfoot", names), Says("dummy_Lfoot"));
    EXPECT_EQ(didYouMean("spaceship", names), ".");
}

TEST(Log, ANameCannotSteerTheTerminal) {
    EXPECT_EQ(messagesOf([] { log(Severity::Warning, "a\x1b[2J\xff é"); }), "warning: a?[2J? é\n");
}

TEST(Log, SaysARepeatedWarningOnce) {
    EXPECT_EQ(messagesOf([] {
                  for (int i = 0; i < 3; ++i) warnOnce("again");
              }),
              "warning: again\n");
}

TEST(Progress, ShowsALongJobButNotAShortOne) {
    EXPECT_EQ(messagesOf([] { const Progress progress("loading", 4); }), "");
    EXPECT_THAT(messagesOf([] {
                    Progress progress("loading", 4);
                    progress.advance();
                    std::this_thread::sleep_for(std::chrono::seconds(4));
                }),
                Says("loading: 1 of 4 files"));
}

TEST(ThreadPool, RunsNestedWorkExactlyOnce) {
    setThreadCount(4);
    std::vector<std::atomic<int>> counts(400);
    parallelFor(20, [&](std::size_t i) { parallelFor(20, [&](std::size_t j) { ++counts[20 * i + j]; }); });
    for (const auto& count : counts) EXPECT_EQ(count, 1);
}

TEST(ThreadPool, ReallyRunsAtOnceAndThrowsTheLowestError) {
    setThreadCount(3);
    std::latch allStarted(3);
    EXPECT_EQ(errorOf([&] {
                  parallelFor(3, [&](std::size_t i) {
                      allStarted.arrive_and_wait();
                      if (i > 0) fail("step {}", i);
                  });
              }),
              "step 1");
}

TEST(SearchPath, PrefersTheAppThenTheTopAndListsAllFourPlaces) {
    const Folder app, top;
    setSourceFolders(app.path, top.path);
    const fs::path inTop = top.write("tree.obj", "x");
    EXPECT_EQ(findPath("tree.obj", "model"), inTop);
    const fs::path inApp = app.write("tree.obj", "x");
    EXPECT_EQ(findPath("tree.obj", "model"), inApp);
    EXPECT_THAT(errorOf([] { findPath("tre.obj", "model"); }),
                Says("did you mean \"tree.obj\"", app.path.string(), top.path.string(), "beside the executable",
                     "working directory"));
}

TEST(SearchPath, SuggestsTheSameNameInAnotherFolderOrWithAnotherEnding) {
    const Folder app, top;
    setSourceFolders(app.path, top.path);
    for (const char* file : {"assets/cars/van.bin", "assets/cars/van.gltf", "assets/cars/can.obj"})
        top.write(file, "x");
    fs::create_directory_symlink(top.path, top.path / "loop");
    EXPECT_THAT(errorOf([] { findPath("van.gltf", "model"); }), Says("did you mean \"assets/cars/van.gltf\"?"));
    EXPECT_THAT(errorOf([] { findPath("assets/cars/van.obj", "model"); }),
                Says("did you mean \"van.bin\" or \"van.gltf\"?"));
    EXPECT_THAT(errorOf([] { findPath("zeppelin.fbx", "model"); }), Not(Says("did you mean")));
}

TEST(Files, AFailedWriteSaysWhy) {
    const Folder folder;
    EXPECT_THAT(errorOf([&] { writeFile(folder.write("plain", "x") / "below.png", "y"); }),
                Says("cannot write", "below.png"));
    EXPECT_THAT(errorOf([] { writeFile("/dev/full", "y"); }), Says("No space"));
}

TEST(Input, APressLastsOneFrameAndAHoldUntilRelease) {
    Input input;
    input.press(Key::I);
    EXPECT_TRUE(input.isDown(Key::I) && input.wasPressed(Key::I));
    input.nextFrame();
    EXPECT_TRUE(input.isDown(Key::I) && !input.wasPressed(Key::I));
    input.release(Key::I);
    EXPECT_TRUE(!input.isDown(Key::I) && input.wasReleased(Key::I));
}

}  // namespace easel::test
