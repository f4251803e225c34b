#include "app/layer_keys.h"
#include "support/models.h"
#include "support/pictures.h"

#include <nlohmann/json.hpp>

namespace easel::test {
namespace {

const std::string easelProgram = BUILD_FOLDER "/bin/easel", demo = BUILD_FOLDER "/bin/student";

}  // namespace

TEST(App, AWrongCallIsExitCodeTwoWithTheRemedy) {
    const std::pair<Words, std::string> calls[] = {{{"--headles"}, "did you mean \"--headless\""},
                                                   {{"--size", "100"}, "1280x720"},
                                                   {{"--size", "0x5"}, "--size"},
                                                   {{"--layer", "normal"}, "did you mean \"normals\""},
                                                   {{"--layer", "0"}, "1 to 9"},
                                                   {{"--eye=1,2"}, "three numbers"},
                                                   {{"--frames", "1.5"}, "whole number"},
                                                   {{"--frames"}, "--frames"},
                                                   {{"--fov", "180"}, "degrees"},
                                                   {{"--msaa", "3"}, "1, 2, 4"},
                                                   {{"--background", "0,0,256"}, "0 to 255"},
                                                   {{"--threads", "0"}, "--threads"},
                                                   {{"--time", "nan"}, "seconds"},
                                                   {{"--screenshot", "a.jpg"}, ".png"},
                                                   {{"stray"}, "stray"},
                                                   {{"--eye=1,1,1", "--target=1,1,1"}, "same point"}};
    for (const auto& [flags, remedy] : calls) EXPECT_THAT(runApp({}, flags), FieldsAre(2, _, Says(remedy))) << flags[0];
}

TEST(App, AnExceptionFromAHookIsAMessageAndExitCodeOne) {
    EXPECT_THAT(runApp({[](Scene&) { throw std::out_of_range("too far"); }}, {"--headless"}),
                FieldsAre(1, _, Says("setupScene", "too far")));
    const Hooks late{.draw = [](Canvas& canvas, const Scene&, const Frame& frame) {
        canvas.draw(Mesh::cube());
        if (frame.index == 3) throw 42;
    }};
    EXPECT_THAT(runApp(late, {"--headless", "--validate", "--frames", "9"}),
                FieldsAre(1, _, AllOf(Says("draw threw"), Not(Says("VUID")))));
}

TEST(App, AnErrorFromAMembersInitialiserIsPrintedToo) {
    struct Early : VulkanGraphicsApp {
        void setupScene(Scene&) override {}
        Mesh mesh = Mesh::sphere(1);
    };
    GTEST_FLAG_SET(death_test_style, "threadsafe");
    // On a thread of its own, since GoogleTest would catch the exception.
    EXPECT_EXIT(std::thread([] { const Early app; }).join(), ExitedWithCode(1), "error: Mesh::sphere");
}

TEST(App, TimeStepsBySixtiethsFromTheTimeGiven) {
    std::vector<float> times;
    render({.update =
                [&](Scene&, const Frame& frame) {
                    times.push_back(frame.time);
                    EXPECT_FLOAT_EQ(frame.deltaTime, 1 / 60.0f);
                    EXPECT_EQ(frame.size, glm::ivec2(201, 161));
                }},
           {"--time", "-2", "--frames", "3"});
    EXPECT_THAT(times, ElementsAre(-2, FloatEq(-2 + 1 / 60.0f), FloatEq(-2 + 2 / 60.0f)));
}

TEST(App, CameraFlagsWinOverTheHooks) {
    const Picture picture = render({[](Scene& scene) { scene.add("square", square(), Material::unlit(xAxis)); },
                                    [](Scene& scene, const Frame&) {
                                        scene.camera = {.position = {0, 0, 50}, .target = {9, 9, 9}, .fovDegrees = 5};
                                    }},
                                   {"--eye", "-1,0,5", "--target=-1,0,0", "--fov", "45", "--frames", "2"});
    EXPECT_THAT(picture.at(1.9f, 0), Shows(red));
    EXPECT_THAT(picture.at(-0.1f, 0), Shows(background));
}

TEST(App, TheLastLayerKeyPressedCounts) {
    LayerKeys keys;
    Input input;
    const auto after = [&](void (Input::*action)(Key), Key key) {
        input.nextFrame();
        (input.*action)(key);
        return keys.update(input);
    };
    EXPECT_EQ(after(&Input::press, Key::Num4), Layer::Texture);
    EXPECT_EQ(after(&Input::press, Key::Keypad2), Layer::Normals);
    EXPECT_EQ(after(&Input::press, Key::A), Layer::Normals);
    EXPECT_EQ(after(&Input::release, Key::Keypad2), Layer::Texture);
    EXPECT_EQ(after(&Input::release, Key::Num4), std::nullopt);
}

TEST(Machine, WhatIsMissingIsNamedWithItsRemedy) {
    EXPECT_THAT(runProgram({"env", "-u", "DISPLAY", "-u", "WAYLAND_DISPLAY", "-u", "XDG_RUNTIME_DIR", demo}),
                FieldsAre(1, _, Says("no display", "--headless")));
    EXPECT_THAT(runProgram({"env", "VK_ICD_FILENAMES=/absent.json", demo, "--headless"}),
                FieldsAre(1, _, Says("driver", "mesa-vulkan-drivers")));
    EXPECT_THAT(runProgram({"env", "VK_LAYER_PATH=/absent", demo, "--headless", "--validate"}),
                FieldsAre(1, _, Says("vulkan-validationlayers")));
    EXPECT_THAT(runProgram({"env", "VK_LAYER_PATH=/absent", demo, "--headless", "--size", "8x8"}), FieldsAre(0, _, _));
    EXPECT_THAT(runProgram({demo, "--headless", "--device", "voodoo"}), FieldsAre(1, _, Says("voodoo", "device 0: ")));
}

TEST(Demo, RunsSilentlyUnderValidationAndIsShort) {
    EXPECT_THAT(runProgram({demo, "--headless", "--validate", "--frames", "4", "--size", "160x90", "--msaa", "4"}),
                FieldsAre(0, "", ""));
    EXPECT_THAT(runProgram({demo, "--help"}), FieldsAre(0, Says("--screenshot", "2 normals"), ""));
    const std::string source = readFile(SOURCE_FOLDER "/student/main.cpp");
    EXPECT_LT(std::count(source.begin(), source.end(), '\n'), 120);
}

TEST(Command, InfoPrintsJsonInWhichNamesStayText) {
    const Folder folder;
    folder.write("a\"b\\c\xE9.obj", "v 0 0 0\nv 2 0 0\nv 0 0.1 0\nf 1 2 3\nl 1 2 3\n");
    folder.write("bad.obj", "f 1 2 3\n");
    const Outcome outcome =
        runProgram({"env", "VK_ICD_FILENAMES=/absent.json", easelProgram, "info", folder.path, "--json"});
    const auto report = nlohmann::json::parse(outcome.out);
    EXPECT_EQ(outcome.exitCode, 1);
    EXPECT_THAT(report["errors"][0]["message"].get<std::string>(), Says("bad.obj:1"));
    const auto& object = report["objects"][0];
    EXPECT_EQ(object["name"], "a\"b\\cé");
    EXPECT_EQ(object["max"].dump(), "[2,0.1,0]");
    EXPECT_EQ(object["triangles"].get<int>() * 10 + object["lines"].get<int>(), 12);
    EXPECT_NEAR(object["area"].get<double>(), 0.1, 1e-6);
}

TEST(Command, InfoListsShapesAndWrongCallsAreExplained) {
    EXPECT_THAT(runProgram({easelProgram, "info", "--shapes", SOURCE_FOLDER "/assets/truck.gltf"}),
                FieldsAre(0, Says("triangles", "\"wheel_1\""), ""));
    EXPECT_THAT(runProgram({easelProgram, "veiw"}), FieldsAre(2, "", Says("did you mean \"view\"")));
    EXPECT_THAT(runProgram({easelProgram, "info"}), FieldsAre(2, "", Says("FILE_OR_FOLDER")));
    EXPECT_THAT(runProgram({easelProgram, "view", "absent.obj", "--headless"}), FieldsAre(1, "", Says("absent.obj")));
}

TEST(Command, ViewFitsAModelOfAnySizeInAPictureOfAnyShape) {
    const Folder folder;
    for (const auto& [side, size] : {std::pair{"1e-5", "200x60"}, {"1e7", "60x200"}}) {
        const fs::path model =
            folder.write("floor.obj", fmt::format("v 0 0 0\nv {0} 0 0\nv {0} 0 {0}\nv 0 0 {0}\nf 1 2 3 4\n", side));
        ASSERT_THAT(runProgram({easelProgram, "view", model, "--headless", "--size", size, "--background", "10,60,90",
                                "--screenshot", folder.path / "shot.png"}),
                    FieldsAre(0, _, _));
        const Picture picture{loadImage(folder.path / "shot.png")};
        EXPECT_GT(picture.covered(), 150) << side;
        for (int y = 0; y < picture.image.height(); ++y) {
            for (const int x : {0, picture.image.width() - 1})
                ASSERT_THAT(bytesAt(picture.image, x, y), Shows(background));
        }
    }
}

}  // namespace easel::test
