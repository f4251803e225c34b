#include "support/desktop.h"

#include <atomic>
#include <thread>

namespace easel::test {
namespace {

const Hooks redSquare{[](Scene& scene) { scene.add("square", square(), Material::unlit(xAxis)); }};
const glm::vec3 facingUs{128, 128, 255};

}  // namespace

TEST(Window, ALayerLastsExactlyWhileItsKeyIsHeld) {
    Desktop desktop;
    EXPECT_THAT(desktop.run(redSquare, {},
                            [&] {
                                const std::pair<const char*, glm::vec3> keys[] = {
                                    {"2", facingUs}, {"KP_Down", facingUs}, {"z", background}};
                                for (const auto& [key, color] : keys) {
                                    desktop.waitFor({0.5f, -0.5f}, red);
                                    Desktop::xdotool({"keydown", key});
                                    desktop.waitFor({0.5f, -0.5f}, color);
                                    Desktop::xdotool({"keyup", key});
                                }
                                desktop.waitFor({0.5f, -0.5f}, red);
                            }),
                FieldsAre(0, _, _));
}

TEST(Window, ShowsExactlyTheHeadlessPictureAndF12SavesIt) {
    const Hooks hooks{
        [](Scene& scene) { scene.add("ball", Mesh::sphere(), {.texture = createDebugTexture()}).fitToSize(3); }};
    const Picture headless = render(hooks, {"--msaa", "4"});
    const Folder folder;
    const fs::path before = fs::current_path();
    fs::current_path(folder.path);
    folder.write("screenshot.png", "an earlier one");
    Desktop desktop;
    EXPECT_THAT(desktop.run(hooks, {"--msaa", "4"},
                            [&] {
                                waitUntil("the same picture", [&] { return desktop.picture() == headless; });
                                Desktop::xdotool({"key", "F12"});
                                waitUntil("the screenshot", [] { return fs::exists("screenshot-2.png"); });
                            }),
                FieldsAre(0, _, Says("screenshot-2.png")));
    fs::current_path(before);
    EXPECT_TRUE(Picture{loadImage(folder.path / "screenshot-2.png")} == headless);
}

TEST(Window, SurvivesResizing) {
    Desktop desktop;
    EXPECT_THAT(desktop.run(redSquare, {},
                            [&] {
                                for (int i = 0; i < 20; ++i)
                                    Desktop::xdotool({"windowsize", desktop.window, std::to_string(1 + 37 * i),
                                                      std::to_string(400 - 21 * i)});
                                Desktop::xdotool({"windowsize", desktop.window, "500", "300"});
                                desktop.size = {500, 300};
                                desktop.waitFor({0.95f, -0.95f}, red);
                                desktop.waitFor({1.05f, 0}, background);
                            }),
                FieldsAre(0, _, _));
}

TEST(Window, SleepsWhileMinimisedAndGoesFullScreen) {
    Desktop desktop;
    desktop.manageWindows();
    std::atomic<int> frames = 0, width = 0;
    const Hooks hooks{redSquare.setup, [&](Scene&, const Frame& frame) {
                          ++frames;
                          width = frame.size.x;
                      }};
    EXPECT_THAT(desktop.run(hooks, {},
                            [&] {
                                Desktop::xdotool({"windowminimize", "--sync", desktop.window});
                                waitUntil("frames stop", [&] {
                                    const int before = frames;
                                    std::this_thread::sleep_for(std::chrono::milliseconds(500));
                                    return frames == before;
                                });
                                Desktop::xdotool({"windowactivate", "--sync", desktop.window});
                                desktop.waitForFocus();
                                Desktop::xdotool({"key", "F11"});
                                waitUntil("full screen", [&] { return width == 1024; });
                                desktop.waitForFocus();
                                Desktop::xdotool({"key", "F11"});
                                waitUntil("the old size", [&] { return width == 201; });
                            }),
                FieldsAre(0, _, _));
}

TEST(Window, KeysAndMouseReachTheHooksAndTheCamera) {
    Desktop desktop;
    std::atomic<bool> sawKey = false, dragging = false;
    std::atomic<float> eyeX = 0, distance = 5;
    const Hooks hooks{redSquare.setup, [&](Scene& scene, const Frame& frame) {
                          sawKey = sawKey || frame.input.wasPressed(Key::I);
                          dragging = frame.input.isDown(Key::MouseLeft);
                          eyeX = scene.camera.position.x;
                          distance = glm::length(scene.camera.position);
                      }};
    EXPECT_THAT(desktop.run(hooks, {"--eye=0,0,5"},
                            [&] {
                                Desktop::xdotool({"key", "i", "mousedown", "1"});
                                waitUntil("the key and the button", [&] { return sawKey && dragging; });
                                Desktop::xdotool({"mousemove", "140", "80"});
                                waitUntil("an orbit", [&] {
                                    return std::abs(eyeX + 5 * std::sin(glm::pi<float>() * 40 / 161)) < 0.01f;
                                });
                                Desktop::xdotool({"mouseup", "1", "click", "4"});
                                waitUntil("a zoom", [&] { return distance < 4.9f; });
                            }),
                FieldsAre(0, _, _));
}

}  // namespace easel::test
