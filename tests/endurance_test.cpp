// Long runs, failing drivers, full disks and Ctrl-C.
#include "app/graphics.h"
#include "support/busy_scene.h"
#include "support/desktop.h"
#include "support/grading.h"
#include "support/pretend_gpu.h"

#include <malloc.h>

#include <csignal>

extern "C" __attribute__((weak)) std::size_t __sanitizer_get_current_allocated_bytes();

namespace easel::test {
namespace {

std::size_t heapInUse() {
    if (__sanitizer_get_current_allocated_bytes) return __sanitizer_get_current_allocated_bytes();
    return mallinfo2().uordblks + mallinfo2().hblkhd;
}

using Failure = std::pair<VkResult, const char*>;

Failure failureFor(const std::string& call) {
    if (call == "vkQueueSubmit" || call == "vkWaitForFences")
        return {VK_ERROR_DEVICE_LOST, "the GPU stopped answering"};
    if (call.ends_with("KHR")) return {VK_ERROR_SURFACE_LOST_KHR, "the window or its display is gone"};
    if (call == "vkAllocateMemory") return {VK_ERROR_OUT_OF_DEVICE_MEMORY, "the GPU is out of memory"};
    return {VK_ERROR_OUT_OF_HOST_MEMORY, "the computer is out of memory"};
}

// Runs an app again and again, and fails one more of the calls that `counts` each time. Returns how many there were.
int failEachInTurn(const Hooks& hooks, const Words& flags, const std::function<bool(const std::string&)>& counts) {
    for (int turn = 0;; ++turn) {
        PretendGpu gpu;
        gpu.draws = false;
        std::string failed;
        gpu.failure = [&, seen = 0](const std::string& call) mutable {
            return counts(call) && seen++ == turn ? failureFor(failed = call).first : VK_SUCCESS;
        };
        const Outcome outcome = runApp(hooks, flags);
        EXPECT_EQ(gpu.liveObjects, 0) << turn << " " << failed;
        EXPECT_THAT(outcome.err, Not(Says("Validation"))) << turn << " " << failed;
        const bool mayRecover = failed.empty() || failed == "vkAllocateMemory" || failed == "vkCreatePipelineCache";
        if (outcome.exitCode != 0 || !mayRecover) {
            EXPECT_THAT(outcome, FieldsAre(1, _, Says("Vulkan could not", failureFor(failed).second)))
                << turn << " " << failed;
        }
        if (failed.empty() || Test::HasFailure()) return turn;
    }
}

// Runs a shell script with `out` as a small disk that holds what `out` holds now, and then copies the disk back.
Outcome onSmallDisk(const fs::path& out, const std::string& script, const Words& words) {
    fs::rename(out, out.string() + ".kept");
    fs::create_directory(out);
    Words all{"bwrap",
              "--dev-bind",
              "/",
              "/",
              "--size",
              "8000000",
              "--tmpfs",
              out,
              "sh",
              "-c",
              R"(out=$1; shift; cp -a "$out.kept/." "$out"; cat /dev/zero >"$out/filler" 2>/dev/null; )" + script +
                  R"(; code=$?; rm -r "$out/filler" "$out.kept"; cp -a "$out" "$out.kept"; exit $code)",
              "sh",
              out};
    all.insert(all.end(), words.begin(), words.end());
    Outcome outcome = runProgram(all);
    fs::remove(out);
    fs::rename(out.string() + ".kept", out);
    return outcome;
}

std::map<fs::path, std::string> everyFileIn(const fs::path& folder) {
    std::map<fs::path, std::string> files;
    for (const auto& entry : fs::recursive_directory_iterator(folder))
        files[entry.path()] = entry.is_regular_file() ? readFile(entry.path()) : "";
    return files;
}

void expectNoHarmToOutput(const fs::path& out, const Words& command) {
    const auto before = everyFileIn(out);
    EXPECT_THAT(onSmallDisk(out, "\"$@\"", command), FieldsAre(1, _, Says("No space left", "room")));
    EXPECT_TRUE(everyFileIn(out) == before);
    Words readOnly{"bwrap", "--dev-bind", "/", "/", "--ro-bind", out, out};
    readOnly.insert(readOnly.end(), command.begin(), command.end());
    EXPECT_THAT(runProgram(readOnly), FieldsAre(1, _, Says("Read-only", "may write")));
}

// Returns the heap's size after each thousand frames.
std::vector<std::size_t> soak(const char* flag) {
    const Folder folder;
    const Desktop desktop;
    Material painted;
    const auto save = [&](int version) {
        return folder.write(
            "a.frag",
            fmt::format("uniform sampler2D map; out vec4 c; void main() {{ c = texture(map, vec2({})); }}", version));
    };
    std::vector<std::size_t> host, gpu;
    std::set<int> widths;
    std::set<const void*> programs;
    int reloads = 0;
    const auto update = [&](Scene& scene, const Frame& frame) {
        const int i = frame.index;
        MeshData data = Mesh::sphere(3 + i % 10).data();
        data.morphTargets = {{"grow", data.positions}};
        Material material = i % 2 == 0 ? Material{.texture = quadrants()} : painted.set("map", quadrants());
        scene.add(std::to_string(i), Mesh(data), material)[0].morphWeights = {static_cast<float>(i % 2)};
        if (i >= 8) scene.remove(std::to_string(i - 8));
        if (i % 250 == 10) save(i);
        reloads += programs.insert(Internals::state(painted.pipeline)->program.get()).second ? 1 : 0;
        programs = {Internals::state(painted.pipeline)->program.get()};
        if (i % 125 == 20)
            Desktop::xdotool({"search", "--name", "Soak", "windowsize", std::to_string(60 + i % 500 / 5), "64"});
        widths.insert(frame.size.x);
        if (i % 1000 != 999) return;
        host.push_back(heapInUse());
        gpu.push_back(Graphics::running("the test").renderer().context().device.memory().bytesInUse());
    };
    std::string script = "easel-input 1\n";
    for (int i = 0; i < 10'000; i += 50)
        script += fmt::format("{} press Num{}\n{} release Num{}\n", i + 1, 2 + i / 50 % 4, i + 30, 2 + i / 50 % 4);
    const Outcome outcome = runApp(
        {[&](Scene&) { painted.pipeline = createPipeline({.fragment = save(0)}); }, update, {}, {.title = "Soak"}},
        {flag, "--size", "64x64", "--frames", "10000", "--input", folder.write("keys.txt", script)});
    EXPECT_THAT(outcome, FieldsAre(0, _, Not(AnyOf(Says("error"), Says("warning")))));
    EXPECT_GT(reloads, 20);
    EXPECT_THAT(widths, SizeIs(Ge(4)));
    EXPECT_LE(gpu.at(9), std::max(gpu[1], gpu[2])) << PrintToString(gpu);
    return host;
}

}  // namespace

TEST(Soak, TenThousandFramesOfChangeLeaveValidationSilent) { EXPECT_THAT(soak("--validate"), SizeIs(10)); }

// Without the validation layer, whose own records grow with every frame.
TEST(Soak, TheyKeepMemoryFlat) {
    const std::vector<std::size_t> host = soak("--no-anisotropy");
    // By the third thousand every variant has been seen. 100 bytes lost in each frame would then show.
    EXPECT_LT(std::min(host.at(8), host.at(9)), std::max(host[1], host[2]) + 600'000) << PrintToString(host);
}

TEST(FailingDriver, EachCallInTurnEndsInRecoveryOrAMessage) {
    const Folder folder;
    const Words flags{"--headless",   "--validate",          "--size",    "32x32",
                      "--screenshot", folder.path / "a.png", "--profile", folder.path / "a.csv"};
    EXPECT_GT(failEachInTurn(busyScene(folder), flags, [](const std::string&) { return true; }), 150);
}

TEST(FailingDriver, SoDoesEachCallOfAWindow) {
    const Desktop desktop;
    const Hooks hooks{[](Scene& scene) { scene.add("square", square()); }};
    EXPECT_GT(failEachInTurn(hooks, {"--validate", "--inspector", "--size", "400x300", "--frames", "3"},
                             [](const std::string& call) {
                                 return !call.starts_with("vkBind") && !call.ends_with("CommandBuffer");
                             }),
              80);
}

TEST(FailingDriver, AnOutOfDateSwapchainIsMadeAgain) {
    for (const std::string name : {"vkAcquireNextImageKHR", "vkQueuePresentKHR"}) {
        PretendGpu gpu;
        gpu.failure = [&, seen = 0](const std::string& call) mutable {
            return call == name && ++seen % 3 == 0 ? VK_ERROR_OUT_OF_DATE_KHR : VK_SUCCESS;
        };
        Desktop desktop;
        const Hooks hooks{[](Scene& scene) { scene.add("square", square(), Material::unlit(xAxis)); },
                          [](Scene& scene, const Frame& frame) {
                              scene["square"][0].material.diffuse = frame.index < 10 ? xAxis : yAxis;
                          }};
        EXPECT_THAT(desktop.run(hooks, {}, [&] { desktop.waitFor({0, 0}, green); }), FieldsAre(0, _, _));
        EXPECT_THAT(gpu.seen, Contains("a new swapchain"));
    }
}

TEST(FullDisk, SpoilsNoScreenshot) {
    const Folder folder;
    const fs::path file = folder.write("out/a.png", "an earlier one");
    expectNoHarmToOutput(folder.path / "out", {BUILD_FOLDER "/bin/triangle", "--headless", "--screenshot", file});
}

TEST(FullDisk, SpoilsNoArchiveAndNoGrades) {
    const Folder folder;
    const std::string easel = BUILD_FOLDER "/bin/easel", assignment = SOURCE_FOLDER "/templates/assignment";
    folder.write("packed/starter.zip", "an earlier one");
    expectNoHarmToOutput(folder.path / "packed", {easel, "pack", assignment, "--out", folder.path / "packed"});
    folder.write("class/ada/main.cpp", "#error");
    for (const char* file : {"grades.csv", "reports/ada/index.html"})
        folder.write(fs::path("graded") / file, "an earlier one");
    expectNoHarmToOutput(folder.path / "graded", {easel, "grade", assignment, folder.path / "class", "--no-sandbox",
                                                  "--out", folder.path / "graded"});
}

TEST(CtrlC, ClosesAWindowAsEscDoesAndSavesNoUnfinishedRun) {
    const Folder folder;
    const Hooks hooks{{}, [](Scene&, const Frame& frame) {
                          if (frame.index == 2) std::raise(SIGINT);
                      }};
    const fs::path file = folder.path / "a.png";
    EXPECT_THAT(runApp(hooks, {"--headless", "--validate", "--frames", "100", "--screenshot", file}),
                FieldsAre(1, _, Says("interrupted after 3 of 100")));
    EXPECT_FALSE(fs::exists(file));
    const Desktop desktop;
    EXPECT_THAT(runApp(hooks, {"--validate", "--size", "64x64", "--screenshot", file}), FieldsAre(0, _, _));
    EXPECT_EQ(loadImage(file).width(), 64);
}

TEST(CtrlC, EndsEvenAHookThatNeverReturns) {
    struct Stuck : VulkanGraphicsApp {
        void setupScene(Scene&) override {
            std::raise(SIGINT);
            while (true) pause();
        }
    };
    std::string name = "stuck", flag = "--headless";
    char* words[] = {name.data(), flag.data()};
    GTEST_FLAG_SET(death_test_style, "threadsafe");
    EXPECT_EXIT(Stuck{}.run(2, words), ExitedWithCode(1), "");
}

// A sanitizer has handlers of its own, which Easel leaves alone, so the test starts without them.
TEST(Crash, IsReportedWithItsHookAndStillEndsByItsSignal) {
    const auto crashBy = [](int number) {
        std::signal(number, SIG_DFL);
        struct Broken : VulkanGraphicsApp {
            void setupScene(Scene&) override {}
            void updateTransforms(Scene&, const Frame&) override { std::raise(number); }
            int number = 0;
        } app;
        app.number = number;
        std::string name = "broken", flag = "--headless";
        char* words[] = {name.data(), flag.data()};
        app.run(2, words);
    };
    GTEST_FLAG_SET(death_test_style, "threadsafe");
    EXPECT_EXIT(crashBy(SIGSEGV), KilledBySignal(SIGSEGV),
                "error: updateTransforms crashed .a segmentation fault.*gdb");
    EXPECT_EXIT(crashBy(SIGFPE), KilledBySignal(SIGFPE), "divided by zero");
}

}  // namespace easel::test
