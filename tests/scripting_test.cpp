// --input, --set, --dump-scene and --test.
#include "app/input_script.h"
#include "core/key_names.h"
#include "support/pictures.h"

#include <easel/test.h>

#include <nlohmann/json.hpp>

EASEL_TEST(sample) {
    report.add("a \"number\"", 0.5f);
    report.add("points", std::vector<glm::ivec2>{{1, 2}, {3, 4}});
    report.add("text", std::string("a\nb"));
    report.add("broken", glm::vec2{NAN, -INFINITY});
}

namespace easel::test {
namespace {

using Json = nlohmann::json;

std::string mistakeIn(const std::string& script) {
    return errorOf([&] { InputScript::parse(script, "walk.txt"); });
}

}  // namespace

TEST(InputScript, PlaysKeysAndTheMouseFrameByFrameToItsEnd) {
    const Folder folder;
    const fs::path script =
        folder.write("a.txt",
                     "\xEF\xBB\xBF# saved on Windows\r\neasel-input 1\r\n3 release w\r\n1 press W  # go\r\n"
                     "2 tap Space\r\n0 mouse 10 20\r\n2 mouse 15 18\r\n4 scroll -2\r\n");
    Words seen;
    const Hooks hooks{.update = [&](Scene&, const Frame& frame) {
        const Input& input = frame.input;
        seen.push_back(fmt::format("{:d}{:d}{:d} {} {}", input.isDown(Key::W), input.wasPressed(Key::W),
                                   input.isDown(Key::Space), input.mouseDelta.x, input.scroll));
    }};
    EXPECT_THAT(runApp(hooks, {"--headless", "--input", script}), FieldsAre(0, _, _));
    EXPECT_THAT(seen, ElementsAre("000 0 0", "110 0 0", "101 5 0", "000 0 0", "000 0 -2"));
    EXPECT_EQ(keyNames().size(), static_cast<std::size_t>(Key::MouseMiddle) + 1);
    EXPECT_EQ(keyNames()[static_cast<std::size_t>(Key::Grave)], "Grave");
}

TEST(InputScript, HoldsALayerAsAKeyWould) {
    const Folder folder;
    EXPECT_THAT(render({[](Scene& scene) { scene.add("a", square()); }},
                       {"--input", folder.write("a.txt", "easel-input 1\n0 press 2")})
                    .at(0, 0),
                Shows({128, 128, 255}));
}

TEST(InputScript, SetsControls) {
    const Folder folder;
    float speed = 0;
    int mode = 0, clicks = 0;
    glm::vec3 color{0};
    bool isOn = false;
    const Hooks hooks{.controls = [&](Controls& controls, Scene&) {
        controls.slider("top speed", speed, 0, 9);
        controls.choice("mode", mode, {"flat", "smooth"});
        controls.color("tint", color);
        controls.checkbox("on", isOn);
        clicks += controls.button("go") ? 1 : 0;
    }};
    const auto play = [&](const std::string& lines) {
        return runApp(hooks, {"--headless", "--input", folder.write("a.txt", "easel-input 1\n" + lines)});
    };
    EXPECT_THAT(
        play("0 set \"top speed\" 2.5\n1 set mode smooth\n1 set tint 1 0.5 0\n2 set on on\n1 click go\n3 click go"),
        FieldsAre(0, _, _));
    EXPECT_THAT(std::tuple(speed, mode, color, isOn, clicks), FieldsAre(2.5f, 1, glm::vec3(1, 0.5f, 0), true, 2));
    EXPECT_THAT(runApp(hooks, {"--headless", "--set", "top speed=4", "--set", "tint=0,0,1"}), FieldsAre(0, _, _));
    EXPECT_THAT(std::tuple(speed, color), FieldsAre(4, zAxis));
    EXPECT_THAT(play("\n0 set mdoe flat"), FieldsAre(1, _, Says("a.txt:3", "did you mean \"mode\"")));
    EXPECT_THAT(play("0 set mode smoth"), FieldsAre(1, _, Says("a.txt:2", "did you mean \"smooth\"")));
    EXPECT_THAT(play("0 set \"top speed\" 10"), FieldsAre(1, _, Says("a.txt:2", "0 to 9")));
    EXPECT_THAT(runApp(hooks, {"--headless", "--set", "mode"}), FieldsAre(2, _, Says("speed=2.5")));
}

TEST(InputScript, AMistakeNamesItsLine) {
    EXPECT_THAT(mistakeIn(""), Says("walk.txt:1", "easel-input 1"));
    EXPECT_THAT(mistakeIn("0 press W"), Says("walk.txt:1", "version"));
    EXPECT_THAT(mistakeIn("easel-input 2"), Says("walk.txt:1", "newer Easel"));
    EXPECT_THAT(mistakeIn("easel-input 1\n\n0 pres W"), Says("walk.txt:3", "did you mean \"press\""));
    EXPECT_THAT(mistakeIn("easel-input 1\n0 press Spcae"), Says("walk.txt:2", "did you mean \"Space\""));
    EXPECT_THAT(mistakeIn("easel-input 1\n-1 press W"), Says("walk.txt:2", "counted from 0"));
    EXPECT_THAT(mistakeIn("easel-input 1\n0 mouse 1"), Says("walk.txt:2", "mouse X Y"));
    EXPECT_THAT(mistakeIn("easel-input 1\n0 scroll 1,5"), Says("walk.txt:2", "not a number"));
    EXPECT_THAT(mistakeIn("easel-input 1\n0 click \"go"), Says("walk.txt:2", "not closed"));
    EXPECT_THAT(runApp({}, {"--headless", "--input", "absent.txt"}),
                FieldsAre(1, _, Says("absent.txt", "cannot be read")));
}

TEST(SceneDump, HoldsMatricesBoundsMaterialsAndCanvasDraws) {
    const Folder folder;
    const Hooks hooks{[](Scene& scene) {
                          auto& arm = scene.add("a \"b\"\n", Mesh::cube(), Material::matte({0.25f, 0, 1}));
                          arm.transform = glm::translate(glm::vec3{1, 2, 3});
                          arm.addShape("hand", square()).transform = glm::scale(glm::vec3{2});
                          arm.setParent(1, 0);
                          scene.lights = {Light::point({4, 5, 6})};
                      },
                      {},
                      [](Canvas& canvas, const Scene& scene, const Frame&) {
                          canvas.draw(scene);
                          canvas.draw(square(), glm::translate(glm::vec3{NAN, 0, 0}));
                      }};
    render(hooks, {"--dump-scene", folder.path / "a.json", "--frames", "3"});
    const Json dump = Json::parse(readFile(folder.path / "a.json"));
    EXPECT_EQ(dump["format"], 1);
    EXPECT_EQ(dump["frame"], 2);
    EXPECT_EQ(dump["camera"]["view"][14], -5);
    EXPECT_EQ(dump["lights"][0]["position"], Json({4, 5, 6}));
    const Json& hand = dump["objects"][0]["shapes"][1];
    EXPECT_EQ(hand["parent"], "a \"b\"\n");
    EXPECT_EQ(hand["world"], Json({2, 0, 0, 0, 0, 2, 0, 0, 0, 0, 2, 0, 1, 2, 3, 1}));
    EXPECT_EQ(hand["bounds"], Json({{"min", {-1, 0, 3}}, {"max", {3, 4, 3}}}));
    ASSERT_EQ(dump["draws"].size(), 3);
    EXPECT_EQ(dump["draws"][0]["material"]["diffuse"], Json({0.25, 0, 1}));
    EXPECT_EQ(dump["draws"][2]["object"], nullptr);
    EXPECT_EQ(dump["draws"][2]["world"][12], "nan");
}

TEST(EaselTest, ReportsItsValuesWithoutAWindow) {
    const Folder folder;
    EXPECT_THAT(runApp({}, {"--test", "sample", "--dump-test", folder.path / "a.json"}), FieldsAre(0, _, _));
    EXPECT_EQ(
        Json::parse(readFile(folder.path / "a.json")),
        Json::parse(
            R"({"format": 1, "values": {"a \"number\"": [0.5], "points": [1, 2, 3, 4], "text": "a\nb", "broken": ["nan", "-inf"]}})"));
    EXPECT_THAT(runApp({}, {"--test", "smaple"}), FieldsAre(1, _, Says("did you mean \"sample\"")));
}

}  // namespace easel::test
