#include "scene/camera_controls.h"
#include "scene/statistics.h"
#include "support/basics.h"

namespace easel::test {
namespace {

// Three unit cubes in a row, each named before its parent will be.
MultiShapeObject makeArm() {
    MultiShapeObject arm;
    arm.name = "arm";
    for (const char* name : {"hand", "forearm", "upper"})
        arm.addShape(name, Mesh::cube()).placement = glm::translate(xAxis);
    arm.setParent("hand", "forearm");
    arm.setParent("forearm", "upper");
    return arm;
}

}  // namespace

static_assert(!std::is_copy_constructible_v<MultiShapeObject> && std::is_move_constructible_v<MultiShapeObject>);
static_assert(!std::is_copy_constructible_v<Shape>);

TEST(Scene, ReferencesSurviveAddingAndRemovingOthers) {
    Scene scene;
    scene.add("first", Mesh::cube());
    const Shape& kept = scene.add("kept", Mesh::cube())[0];
    for (int i = 0; i < 1000; ++i) scene.add(std::to_string(i), scene["kept"]);
    scene.remove("first");
    EXPECT_EQ(&kept, &scene["kept"][0]);
    EXPECT_EQ(scene["999"][0].mesh, kept.mesh);
    EXPECT_FALSE(scene.contains("first"));
}

TEST(Scene, ObjectsMayComeAndGoInTheMiddleOfALoop) {
    Scene scene;
    for (const char* name : {"c", "a", "d", "b"}) scene.add(name, Mesh::cube());
    std::string visited;
    for (auto& object : scene) {
        visited += object.name;
        scene.add(object.name + "2", object);
        if (object.name == "a") scene.remove("d");
        scene.remove(object.name);
    }
    EXPECT_EQ(visited, "cab");
    EXPECT_EQ(scene.size(), 3U);
}

TEST(Scene, FollowsARenamedObject) {
    Scene scene;
    scene.add("old", Mesh::cube()).name = "new";
    EXPECT_TRUE(scene.contains("new") && !scene.contains("old"));
    scene.remove("new");
    EXPECT_EQ(scene.add("old", Mesh::cube()).name, "old");
}

TEST(Scene, ExplainsMisuse) {
    Scene scene;
    scene.add(makeArm());
    scene.add("tile", Mesh::plane());
    EXPECT_EQ(errorOf([&] { scene["tiel"]; }),
              "no object named \"tiel\"; did you mean \"tile\"? The scene has: arm, tile");
    EXPECT_THAT(errorOf([&] { scene["hand"]; }), Says("scene[\"arm\"][\"hand\"]"));
    EXPECT_THAT(errorOf([&] { scene.remove("tiles"); }), Says("did you mean \"tile\""));
    EXPECT_THAT(errorOf([&] { scene.add(makeArm()); }), Says("already has", "\"arm\""));
    EXPECT_THAT(errorOf([&] { scene.add(MultiShapeObject{}); }), Says("no name"));
}

TEST(Object, ExplainsMisuse) {
    MultiShapeObject arm = makeArm();
    EXPECT_THAT(errorOf([&] { arm["hnad"]; }), Says("\"arm\"", "did you mean \"hand\""));
    EXPECT_THAT(errorOf([&] { arm[3]; }), Says("no shape 3", "has 3"));
    EXPECT_THAT(errorOf([&] { arm.setParent("upper", "hand"); }), Says("cycle", "upper", "hand"));
    EXPECT_THAT(errorOf([&] { arm.setParent("hand", "hand"); }), Says("cycle"));
    EXPECT_THAT(errorOf([&] { arm.setParent(0, 7); }), Says("no shape 7"));
    EXPECT_THAT(errorOf([&] { arm.addShape("hand"); }), Says("already has"));
    EXPECT_THAT(errorOf([&] { arm.fitToSize(0); }), Says("above 0"));
}

TEST(Object, AShapeStandsAtItsParentTimesPlacementTimesTransform) {
    MultiShapeObject arm = makeArm();
    arm.transform = glm::translate(zAxis);
    arm["forearm"].transform = glm::rotate(quarterTurn, zAxis);
    EXPECT_THAT(moved(arm.worldMatrix("hand"), {}), IsAt({2, 1, 1}));
    EXPECT_THAT(arm.bounds().max, IsAt({2.5, 1.5, 1.5}));
    arm.setParent(0, std::nullopt);
    EXPECT_THAT(moved(arm.worldMatrix("hand"), {}), IsAt({1, 0, 1}));
}

TEST(Object, FittingLeavesTheTransformFreeAndCanBeRepeated) {
    MultiShapeObject arm = makeArm();
    arm.transform = glm::translate(yAxis);
    arm.fitToSize(100).fitToSize(6);
    EXPECT_THAT(arm.bounds().min, IsAt({-3, 0, -1}));
    EXPECT_THAT(arm.copy().bounds().max, IsAt({3, 2, 1}));
}

TEST(Object, BoundsAreTightAroundATurnedShape) {
    Scene scene;
    scene.add("ball", Mesh::sphere()).transform = glm::rotate(0.7f, glm::vec3{1, 2, 3});
    EXPECT_THAT(scene["ball"].bounds().size(), IsAt({1, 1, 1}, 0.01f));
}

TEST(Mesh, ExplainsArraysThatDoNotFit) {
    const std::vector<glm::vec3> three{xAxis, yAxis, zAxis};
    EXPECT_THAT(errorOf([&] { Mesh({.positions = three, .normals = {zAxis}}); }), Says("3 positions but 1 normals"));
    EXPECT_THAT(errorOf([&] { Mesh({.positions = three, .colors = {{1, 0, 0}}}); }), Says("1 colors"));
    EXPECT_THAT(errorOf([&] {
                    Mesh({.positions = three, .indices = {1, 2, 3}});
                }),
                Says("indices[2] is 3", "count from 0"));
    EXPECT_THAT(errorOf([&] { Mesh({.positions = three, .indices = {0, 1}}); }), Says("multiple of 3"));
    EXPECT_THAT(errorOf([&] { Mesh({.positions = {xAxis, yAxis, glm::vec3{NAN}}}); }), Says("positions[2]"));
    EXPECT_THAT(errorOf([] { Mesh::sphere(2); }), Says("between 3 and"));
}

TEST(Mesh, GeneratesNormalsByAngleNotByTriangleCount) {
    // A cube's corner, one of whose three faces is cut in two.
    const Mesh corner(
        {.positions = {{}, xAxis, yAxis, zAxis, {1, 1, 0}}, .indices = {0, 1, 4, 0, 4, 2, 0, 2, 3, 0, 3, 1}});
    EXPECT_THAT(corner.data().normals[0], IsAt(glm::normalize(glm::vec3{1})));
}

TEST(Mesh, ReadyMadeShapesHaveTheirAreaAndFaceOutwards) {
    const float pi = glm::pi<float>();
    const std::pair<Mesh, float> shapes[] = {{Mesh::cube(), 6},
                                             {Mesh::plane(3), 1},
                                             {Mesh::sphere(), pi},
                                             {Mesh::cylinder(), 1.5f * pi},
                                             {Mesh::cone(), pi / 4 * (1 + std::sqrt(5.0f))},
                                             {Mesh::torus(), 4 * pi * pi * 0.375f * 0.125f}};
    for (const auto& [mesh, area] : shapes) {
        Scene scene;
        EXPECT_NEAR(areaOf(scene.add("shape", mesh)), area, 0.01 * area);
        const MeshData& data = mesh.data();
        float volume = 0;
        for (std::size_t i = 0; i < data.indices.size(); i += 3) {
            const auto point = [&](int corner) { return data.positions[data.indices[i + corner]]; };
            const glm::vec3 face = glm::cross(point(1) - point(0), point(2) - point(0));
            ASSERT_GT(glm::dot(glm::normalize(face), data.normals[data.indices[i]]), 0.98f) << area;
            volume += glm::dot(point(0), face);
        }
        EXPECT_GE(volume, 0) << area;
    }
}

TEST(MatrixStack, ActsFromTheRightAndRestores) {
    MatrixStack stack;
    stack.translate(xAxis);
    stack.pushMatrix();
    stack.rotate(quarterTurn, zAxis);
    stack.scale(2);
    EXPECT_THAT(moved(stack.topMatrix(), xAxis), IsAt({1, 2, 0}));
    stack.popMatrix();
    EXPECT_THAT(moved(stack.topMatrix(), xAxis), IsAt({2, 0, 0}));
    EXPECT_THAT(errorOf([&] { stack.popMatrix(); }), Says("empty", "pushMatrix"));
}

TEST(Maths, PivotsAndSrgb) {
    EXPECT_THAT(moved(rotateAbout(xAxis, quarterTurn, zAxis), {2, 0, 0}), IsAt({1, 1, 0}));
    EXPECT_THAT(srgb(0, 128, 255), IsAt({0, 0.21586f, 1}));
}

TEST(Camera, MovesAsFarAtAnyFrameRate) {
    for (const auto controls : {CameraControls::Orbit, CameraControls::Fly, CameraControls::None}) {
        for (const int rate : {8, 240}) {
            Camera camera{.position = {0, 3, 4}, .controls = controls};
            Frame frame{.deltaTime = 1.0f / static_cast<float>(rate)};
            frame.input.press(Key::W);
            for (int i = 0; i < rate; ++i) steerWithKeys(camera, frame);
            const glm::vec3 expected[] = {{0, 3, -1}, {0, 0, 0}, {0, 3, 4}};  // 5 units: level, along the view, or none
            EXPECT_THAT(camera.position, IsAt(expected[static_cast<int>(controls)], 1e-3f));
        }
    }
}

TEST(Camera, OrbitsItsTargetAndStopsShortOfThePole) {
    Camera camera;
    Frame frame{.size = {200, 100}};
    frame.input.press(Key::MouseLeft);
    frame.input.mouseDelta = {50, 0};
    steerWithMouse(camera, frame);
    EXPECT_THAT(camera.position, IsAt({-5, 0, 0}));
    frame.input.mouseDelta = {0, 900};
    steerWithMouse(camera, frame);
    EXPECT_THAT(camera.position, IsAt({-0.05, 5, 0}, 0.001f));
}

TEST(Camera, FlyingTurnsTheHeadAndNotTheBody) {
    Camera camera{.controls = CameraControls::Fly};
    Frame frame{.size = {200, 100}};
    frame.input.press(Key::MouseLeft);
    frame.input.mouseDelta = {100, 0};
    steerWithMouse(camera, frame);
    EXPECT_THAT(camera.position, IsAt({0, 0, 5}));
    EXPECT_THAT(camera.target, IsAt({5, 0, 5}));
}

TEST(Camera, CanLookStraightDown) {
    EXPECT_THAT(moved(Camera{.position = {0, 5, 0}}.viewMatrix(), {1, 0, -2}), IsAt({1, 2, -5}));
}

}  // namespace easel::test
