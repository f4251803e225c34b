// The inspector in a real window, with real clicks and keys.
#include "core/notices.h"
#include "core/thread_pool.h"
#include "support/models.h"
#include "support/user.h"
#include "ui/as_code.h"
#include "ui/places.h"

namespace easel::test {
namespace {

// Where a point of the plane z = 0 is in the user's window.
glm::vec2 pixelOf(float x, float y) {
    return glm::vec2{450, 380} + glm::vec2{x, -y} * 380.0f / (5 * std::tan(glm::radians(22.5f)));
}

void addRobot(Scene& scene) {
    auto& robot = scene.add("robot", Mesh::cube(), Material::unlit(xAxis));
    robot.addShape("left \"arm\"", square(), Material::unlit(yAxis)).placement =
        glm::translate(glm::vec3{1.5f, 0, 0}) * glm::scale(glm::vec3{0.4f});
    robot.setParent(1, 0);
}

const Words opened{"--inspector"};
constexpr float atX = 0.16f, atY = 0.5f, atZ = 0.84f;  // of three numbers in a row

}  // namespace

TEST(Inspector, TabShowsItInItsTrueColoursAndHidesItWithoutATrace) {
    const Hooks hooks{addRobot};
    User user;
    const Picture headless = render(hooks, {"--size", "900x760"});
    user.run(hooks, {}, [&] {
        waitUntil("the plain picture", [&] { return user.desktop.picture() == headless; });
        user.press("Tab");
        user.find("robot");
        waitUntil("the panel", [&] { return bytesAt(user.desktop.picture().image, 3, 700) == glm::vec3(28, 31, 38); });
        user.press("Tab");
        waitUntil("the plain picture again", [&] { return user.desktop.picture() == headless; });
    });
    user.run(hooks, {"--inspector", "--no-ui"}, [&] {
        user.press("Tab");
        waitUntil("no panel", [&] { return user.desktop.picture() == headless; });
    });
}

TEST(Inspector, PlaysPausesAndScrubsClips) {
    User user;
    user.run(
        {[](Scene& scene) { scene.add(loadShapeFile(SOURCE_FOLDER "/examples/character/sprout.glb")); }}, opened, [&] {
            const auto hips = [](Scene& scene) { return scene["sprout"]["hips"].placement[3].y; };
            user.click("sprout");
            user.click("blink", 0.99f);
            user.waitForScene("shut eyes", [](Scene& scene) { return scene["sprout"]["body"].morphWeights[0] > 0.9f; });
            user.click("skeleton");
            const glm::ivec2 chest = pixelOf(0, 0.9f);
            waitUntil("a joint", [&] {
                return bytesAt(user.desktop.picture().image, chest.x, chest.y) == glm::vec3(0, 255, 200);
            });
            user.click("clip");
            user.click("Run");
            user.waitForScene("a leap", [&](Scene& scene) { return hips(scene) > 0.63f; });
            user.click("Pause");
            user.click("time", 0.5f);
            user.waitForScene("the middle", [&](Scene& scene) { return hips(scene) < 0.545f; });
            user.find("Play");
        });
}

TEST(Inspector, GrowsOnAHiDpiScreen) {
    User user;
    float heights[2] = {};
    for (const int scale : {1, 2}) {
        ASSERT_EQ(runProgram({"xprop", "-root", "-f", "RESOURCE_MANAGER", "8s", "-set", "RESOURCE_MANAGER",
                              fmt::format("Xft.dpi: {}", 96 * scale)})
                      .exitCode,
                  0);
        user.run({addRobot}, opened, [&] { heights[scale - 1] = user.find("Probe").w - user.find("Probe").y; });
    }
    EXPECT_EQ(heights[1], 2 * heights[0]);
}

TEST(Inspector, ClickingThePictureSelectsAndFFrames) {
    User user;
    user.run({addRobot}, opened, [&] {
        user.clickAt(pixelOf(1.5f, 0));
        user.find("robot/left \"arm\"");
        user.click("Copy as code");
        EXPECT_EQ(User::clipboard(), R"(scene["robot"]["left \"arm\""])");
        const glm::ivec2 edge = pixelOf(1.9f, 0);
        waitUntil("the box", [&] {
            const glm::vec3 bytes = bytesAt(user.desktop.picture().image, edge.x, edge.y);
            return bytes.r > 120 && bytes.r > bytes.b + 60;
        });
        user.press("f");
        user.waitForScene("the arm framed", [](Scene& scene) {
            return Value(scene.camera.target, IsAt({1.5f, 0, 0}));
        });
        user.clickAt(pixelOf(0, 0));
        user.find("scene[\"robot\"]");
        user.clickAt({880, 20});
        User::waitUntilGone("Copy as code");
    });
}

TEST(Inspector, MovesByValueAndByDeltaAndShowsTheCode) {
    User user;
    user.run({addRobot}, opened, [&] {
        user.click("robot");
        user.enter("position", atY, "1.5");
        user.enter("degrees", atZ, "90");
        user.waitForScene("the move", [](Scene& scene) {
            return Value(moved(scene["robot"].transform, xAxis), IsAt({0, 2.5f, 0}));
        });
        user.click("Copy edits");
        EXPECT_EQ(User::clipboard(),
                  "scene[\"robot\"].transform = glm::translate(glm::vec3{0.0f, 1.5f, 0.0f}) * "
                  "glm::rotate(glm::radians(90.0f), glm::vec3{0, 0, 1});\n");
        user.click("Change by");
        user.enter("move by", atZ, "-2");
        user.click("Apply, about its middle");
        user.click("Apply, about its middle");
        user.waitForScene("the deltas", [](Scene& scene) {
            return Value(moved(scene["robot"].transform, xAxis), IsAt({0, 2.5f, -4}));
        });
        user.drag("position", atX, atY);
        user.waitForScene("the drag", [](Scene& scene) { return scene["robot"].transform[3].x > 0.1f; });
        user.inFrame([](Scene& scene) { EXPECT_THAT(scene.camera.position, IsAt({0, 0, 5})); });
    });
}

TEST(Inspector, SaysWhenAHookOverwritesAnEditAndRemovesWithoutBreakingTheHook) {
    User user;
    const std::string warning = "A hook overwrites this each frame. Change it in updateTransforms.";
    user.run({addRobot, [](Scene& scene, const Frame&) { scene["robot"].transform = glm::mat4{1}; }}, opened, [&] {
        user.click("robot");
        user.click("visible");
        user.desktop.waitFor({0.3f, 0}, background);
        EXPECT_FALSE(ui::placeOf(warning));
        user.click("visible");
        user.enter("position", atX, "1");
        user.find(warning);
        user.click("Remove");
        user.find("scene.remove(\"robot\");");
        user.waitForScene("it gone", [](Scene& scene) { return scene.size() == 0; });
    });
}

TEST(Inspector, SearchesTwentyThousandShapesAndTypingReachesNothingElse) {
    User user;
    std::atomic<bool> sawKey = false;
    const Hooks hooks{[](Scene& scene) {
                          auto& crowd = scene.add("crowd", square(), Material::unlit(xAxis));
                          for (int i = 1; i < 20'000; ++i) crowd.addShape(fmt::format("was{}z", i));
                      },
                      [&](Scene&, const Frame& frame) {
                          sawKey = sawKey || frame.input.wasPressed(Key::W) || frame.input.wasPressed(Key::Num2);
                      }};
    user.run(hooks, opened, [&] {
        user.click("crowd", 0.03f);
        user.find("crowd/was1z");
        const glm::vec4 box = user.find("Search");
        Desktop::xdotool({"mousemove", "100", std::to_string(std::lround(box.y + 8)), "click", "1", "type", "--delay",
                          "0", "WAS12345z"});
        user.find("crowd/was12345z");
        Desktop::xdotool({"keydown", "2"});
        user.settle();
        EXPECT_THAT(user.desktop.picture().at(0.5f, 0), Shows(red));
        Desktop::xdotool({"keyup", "2"});
        user.press("BackSpace");
        user.click("crowd/was12345z");
        user.find(R"(scene["crowd"]["was12345z"])");
        user.inFrame([](Scene& scene) { EXPECT_THAT(scene.camera.position, IsAt({0, 0, 5})); });
        EXPECT_FALSE(sawKey);
    });
}

TEST(Inspector, OpensFilesFromTheBrowserAndFromADrop) {
    const Folder folder;
    for (const char* name : {"a.obj", "b.obj", "c.obj", "more/d.obj", "more/e.obj"}) folder.write(name, triangleObj);
    folder.write("bad.obj", "f 1 2 3\n");
    User user;
    const Outcome outcome = user.run({}, opened, [&] {
        user.click("A folder or a file");
        user.press("ctrl+a");
        Desktop::xdotool({"type", folder.path});
        user.press("Return");
        user.click("a.obj");
        Desktop::xdotool({"keydown", "ctrl"});
        user.click("c.obj");
        Desktop::xdotool({"keyup", "ctrl"});
        user.click("Open selected");
        user.waitForScene("a and c",
                          [](Scene& scene) { return scene.size() == 2 && scene.contains("a") && scene.contains("c"); });
        user.drop({folder.path / "more", folder.path / "a.obj", folder.path / "bad.obj"});
        user.waitForScene(
            "the drop", [](Scene& scene) { return scene.size() == 5 && scene.contains("e") && scene.contains("a_2"); });
        user.find("Dismiss");
    });
    EXPECT_THAT(outcome.err, AllOf(Says("bad.obj:1"), Not(HasSubstr("shows nothing"))));
}

TEST(Inspector, CancelsALoadWhileFramesKeepComing) {
    const Folder folder;
    std::string text = triangleObj;
    for (int i = 0; i < 400'000; ++i) text += "v 0.123456 0.123456 0.123456\n";
    const fs::path large = folder.write("large.obj", text);
    for (int i = 0; i < 20'000; ++i) fs::create_symlink(large, folder.path / fmt::format("{}.obj", i));
    User user;
    const Outcome outcome = user.run({addRobot}, {}, [&] {
        user.drop({folder.path});
        user.click("Cancel");
        User::waitUntilGone("Cancel");
        user.drop({folder.write("small.obj", triangleObj)});
        user.waitForScene("only the second load",
                          [](Scene& scene) { return scene.size() == 2 && scene.contains("small"); });
    });
    EXPECT_THAT(outcome.err, Not(HasSubstr("error")));
}

TEST(Inspector, ComparesOneThreadWithManyAndReloads) {
    const Folder folder;
    const fs::path file = folder.write("a.obj", triangleObj);
    User user;
    user.run({addRobot}, {"--inspector", "--threads", "2"}, [&] {
        user.drop({file});
        user.waitForScene("the file", [](Scene& scene) { return scene.contains("a"); });
        folder.write("a.obj", triangleObj + "f 3 2 1\n");
        user.click("Speed");
        user.enter("threads", 0.5f, "3");
        user.click("Reload");
        for (const char* cell : {"1 thread", "3 threads", "loading", "recording"}) user.find(cell);
        EXPECT_EQ(threadCount(), 3);
        user.inFrame([](Scene& scene) { EXPECT_EQ(measure(scene["a"]).triangles, 2); });
    });
}

TEST(Inspector, SwitchesChangeThePicture) {
    User user;
    user.run({addRobot}, {"--inspector", "--eye=1,2,5"}, [&] {
        user.click("View");
        const auto rightOfPanel = [&] {
            const Image all = user.desktop.picture().image;
            std::vector<std::uint8_t> bytes;
            for (int y = 0; y < 760; ++y)
                bytes.insert(bytes.end(), &all.bytes()[4 * (900 * y + 400)], &all.bytes()[4 * (900 * y + 899)]);
            return bytes;
        };
        user.inFrame([](Scene& scene) { scene.lights = {Light::spot({1, 1, 0}, -yAxis)}; });
        const auto plain = rightOfPanel();
        for (const char* name : {"wireframe", "grid", "axes", "normals", "bounding boxes", "light markers"}) {
            user.click(name);
            waitUntil(name, [&] { return rightOfPanel() != plain; });
            user.click(name);
            waitUntil(std::string("no ") + name, [&] { return rightOfPanel() == plain; });
        }
        user.click("layer");
        user.click("facing");
        waitUntil("the facing layer", [&] { return user.desktop.picture().at(0.1f, 0).b > 150; });
    });
}

TEST(Inspector, TheProbeAndTheExplanationShow) {
    User user;
    const Hooks hooks{[](Scene& scene) {
        addRobot(scene);
        scene.add("lost", Mesh::cube()).visible = false;
    }};
    user.run(hooks, opened, [&] {
        user.click("Probe");
        Desktop::xdotool({"mousemove", std::to_string(std::lround(pixelOf(1.5f, 0).x)), "380"});
        for (const char* shown : {"robot", "left \"arm\"", "(0, 0, 1)"}) user.find(shown);
        user.click("Why?");
        user.find("\"lost\" cannot be seen: visible is off on it; set it to true");
    });
}

TEST(Inspector, UniformsGetWidgetsAndTargetsThumbnails) {
    const Folder folder;
    const fs::path file =
        folder.write("a.frag",
                     "uniform vec3 tint; uniform float gain; uniform bool isGreen; uniform int steps = 3; out vec4 c;"
                     "void main() { c = vec4(isGreen ? vec3(0, steps, 0) : tint * gain, 1); }");
    const RenderTarget target;
    Material own{.pipeline = createPipeline({.fragment = file})};
    User user;
    const Hooks hooks{.draw = [&](Canvas& canvas, const Scene&, const Frame&) {
        canvas.pass(target).draw(square(), glm::mat4{1},
                                 own.set("tint", xAxis).set("gain", 1.0f).set("isGreen", false));
        canvas.fullScreen(target.color());
    }};
    user.run(hooks, opened, [&] {
        user.click("Shaders");
        const glm::vec4 thumbnail = user.find("colour thumbnail");
        const glm::ivec2 middle((thumbnail.x + thumbnail.z) / 2, (thumbnail.y + thumbnail.w) / 2);
        waitUntil("the thumbnail", [&] { return bytesAt(user.desktop.picture().image, middle.x, middle.y) == red; });
        EXPECT_THAT(bytesAt(user.desktop.picture().image, static_cast<int>(thumbnail.x) + 3, middle.y),
                    Shows(background));
        user.enter("gain", 0.5f, "0.25");
        user.desktop.waitFor({0.5f, 0}, encoded({0.25f, 0, 0}));
        user.click("isGreen");
        user.desktop.waitFor({0.5f, 0}, green);
        user.find("material.set(\"isGreen\", true);  // for \"a.frag\"");
        user.click("Use the program's values");
        user.desktop.waitFor({0.5f, 0}, red);
    });
}

TEST(Inspector, AShaderErrorShowsOverThePictureUntilItIsMended) {
    const Folder folder;
    const fs::path file = folder.write("a.frag", "out vec4 c; void main() { c = oops; }");
    User user;
    user.run({[&](Scene& scene) { scene.add("a", square(), {.pipeline = createPipeline({.fragment = file})}); }}, {},
             [&] {
                 user.find("Dismiss");
                 EXPECT_THAT(currentNotices(), ElementsAre(Field(&Notice::text, Says("a.frag:1", "oops"))));
                 folder.write("a.frag", "out vec4 c; void main() { c = vec4(1); }");
                 User::waitUntilGone("Dismiss");
                 folder.write("a.frag", "out vec4 c; void main() { c = again; }");
                 user.click("Dismiss");
                 User::waitUntilGone("Dismiss");
             });
}

TEST(Inspector, ABlankWindowVolunteersWhy) {
    User user;
    const auto moveTo = [&](float z) {
        user.inFrame([z](Scene& scene) { scene["a"].transform = glm::translate(z * zAxis); });
    };
    const Outcome outcome = user.run({[](Scene& scene) { scene.add("a", Mesh::cube(), {.opacity = 0}); }}, {}, [&] {
        user.find("Nothing can be seen");
        user.inFrame([](Scene& scene) { scene["a"].setMaterial({}); });
        User::waitUntilGone("Nothing can be seen");
        moveTo(20);
        user.find("Nothing can be seen");
    });
    EXPECT_THAT(outcome.err, Says("The window shows nothing", "fully transparent", "behind the camera"));
}

TEST(Controls, EachKindChangesItsVariable) {
    float speed = 0;
    int count = 0, mode = 0, clicks = 0;
    glm::vec3 color{0}, way{0};
    bool isOn = false;
    std::string name;
    const Hooks hooks{.setup = addRobot, .controls = [&](Controls& controls, Scene&) {
                          controls.text("100% %s %n");
                          controls.slider("speed", speed, 0, 10);
                          controls.slider("count", count, 0, 4);
                          controls.slider("way", way);
                          controls.color("color", color);
                          controls.checkbox("on", isOn);
                          controls.choice("mode", mode, {"flat", "smooth##a"});
                          controls.textBox("name", name);
                          if (controls.button("go")) ++clicks;
                      }};
    User user;
    user.run(hooks, {}, [&] {
        user.drag("speed", 0.1f, 0.75f);
        user.drag("count", 0.1f, 1.0f);
        user.enter("way", atZ, "-0.5");
        user.enter("color", 0.9f, "0.25");
        user.click("on");
        user.click("mode");
        user.click("smooth##a");
        user.click("name");
        Desktop::xdotool({"type", "a name that is longer than a short string"});
        user.click("go");
        user.inFrame([](Scene& scene) { EXPECT_THAT(scene.camera.position, IsAt({0, 0, 5})); });
    });
    EXPECT_NEAR(speed, 7.5f, 0.4f);
    EXPECT_THAT(std::tuple(count, way.z, color.b, isOn, mode, name, clicks),
                FieldsAre(4, -0.5f, 0.25f, true, 1, "a name that is longer than a short string", 1));
}

TEST(Controls, MisuseGetsAMessageEvenHeadless) {
    int index = 2;
    float value = 0;
    EXPECT_THAT(runApp({.controls =
                            [&](Controls& controls, Scene&) {
                                controls.choice("mode", index, {"a", "b"});
                            }},
                       {"--headless"}),
                FieldsAre(1, _, Says("\"mode\"", "index 2", "2 option")));
    EXPECT_THAT(runApp({.controls = [&](Controls& controls, Scene&) { controls.slider("speed", value, 1, 0); }},
                       {"--headless"}),
                FieldsAre(1, _, Says("\"speed\"", "lower end first")));
}

TEST(AsCode, APoseRebuildsItsMatrix) {
    for (const glm::vec3 degrees : {glm::vec3{10, 20, 30}, {0, 90, 0}, {40, -90, 0}, {0, 135, 0}, {170, 0, 0}}) {
        for (const glm::vec3 scale : {glm::vec3{1}, {-2, 3, 0.01f}, {1, 0, 1}}) {
            const ui::Pose pose{{1, 2, 3}, degrees, scale};
            EXPECT_THAT(ui::Pose::of(pose.matrix()), FieldsAre(IsAt({1, 2, 3}), IsAt(degrees, 0.05f), IsAt(scale)));
        }
    }
    glm::mat4 sheared{1};
    sheared[1].x = 0.5f;
    EXPECT_THAT(ui::toCode(sheared), StartsWith("glm::mat4{1.0f, 0.0f, 0.0f, 0.0f, 0.5f, 1.0f"));
    EXPECT_EQ(ui::toCode(1e-7f), "1e-07f");
    EXPECT_EQ(ui::quoted("a\\\"\n1"), R"("a\\\"\0121")");
}

}  // namespace easel::test
