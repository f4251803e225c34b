// Clips, skins and morphs. Expected values come from glTF's formulas.
#include "scene/statistics.h"
#include "support/pictures.h"

namespace easel::test {
namespace {

const float half = std::sqrt(0.5f);

MultiShapeObject jointWith(Channel channel) {
    MultiShapeObject object;
    object.name = "arm";
    object.addShape("joint").placement = glm::translate(zAxis);
    object.addClip({"Move", {std::move(channel)}});
    return object;
}

glm::vec3 tipAt(MultiShapeObject& object, float time, Playback playback = Playback::Loop) {
    object.pose("Move", time, playback);
    return moved(object[0].placement, xAxis);
}

// A strip from x = 0 to 2. Its far end follows the elbow at x = 1, and its middle both joints by half.
MultiShapeObject arm() {
    const JointWeights near{{0}, {1}}, both{{0, 1}, {3, 3}}, far{{1}, {1}};
    MultiShapeObject object;
    object.name = "arm";
    object.addShape("shoulder");
    object.addShape("elbow").placement = glm::translate(xAxis);
    object.setParent("elbow", "shoulder");
    const Mesh strip(
        {.positions = {{0, -0.2f, 0}, {0, 0.2f, 0}, {1, -0.2f, 0}, {1, 0.2f, 0}, {2, -0.2f, 0}, {2, 0.2f, 0}},
         .indices = {0, 2, 3, 0, 3, 1, 2, 4, 5, 2, 5, 3},
         .jointWeights = {near, near, both, both, far, far}});
    object.addShape("skin", strip, Material::unlit(xAxis)).skin =
        std::make_shared<Skin>(Skin{{0, 1}, {glm::mat4{1}, glm::translate(-xAxis)}});
    object.addClip({"Bend", {{1, ClipProperty::Rotation, {0, 1}, {0, 0, 0, 1, 0, 0, half, half}}}});
    return object;
}

// The same arm, with its vertices moved by hand to where a quarter turn of the elbow takes them.
Mesh bentStrip() {
    MeshData data = arm()["skin"].mesh.data();
    data.positions = {{0, -0.2f, 0}, {0, 0.2f, 0}, {1.1f, -0.1f, 0}, {0.9f, 0.1f, 0}, {1.2f, 1, 0}, {0.8f, 1, 0}};
    return Mesh(data);
}

int pixelsApart(const Picture& a, const Picture& b) {
    int count = 0;
    for (int y = 0; y < a.image.height(); ++y) {
        for (int x = 0; x < a.image.width(); ++x)
            count += glm::distance(bytesAt(a.image, x, y), bytesAt(b.image, x, y)) > 4;
    }
    return count;
}

}  // namespace

TEST(Clip, StepsAndRunsEvenly) {
    Channel channel{0, ClipProperty::Translation, {1, 3, 4}, {0, 0, 0, 0, 8, 0, 0, 2, 0}};
    MultiShapeObject even = jointWith(channel);
    EXPECT_THAT(tipAt(even, 1.5f), IsAt({1, 2, 0}));
    EXPECT_THAT(tipAt(even, 3.5f), IsAt({1, 5, 0}));
    EXPECT_THAT(tipAt(even, 0.5f), IsAt({1, 0, 0}));
    channel.interpolation = Interpolation::Step;
    MultiShapeObject stepped = jointWith(channel);
    EXPECT_THAT(tipAt(stepped, 2.99f), IsAt({1, 0, 0}));
    EXPECT_THAT(tipAt(stepped, 3), IsAt({1, 8, 0}));
}

TEST(Clip, SlerpsTheShortWayRound) {
    for (const float sign : {1.0f, -1.0f}) {
        MultiShapeObject object =
            jointWith({0, ClipProperty::Rotation, {0, 1}, {0, 0, 0, 1, 0, 0, sign * half, sign * half}});
        EXPECT_THAT(tipAt(object, 0.25f), IsAt({std::cos(quarterTurn / 4), std::sin(quarterTurn / 4), 1}));
    }
}

TEST(Clip, FollowsAHermiteCurveWhoseSlopesArePerSecond) {
    MultiShapeObject object = jointWith({0,
                                         ClipProperty::Scale,
                                         {0, 2},
                                         {9, 9, 9, 1, 1, 1, 3, 0, 0, -5, 0, 0, 4, 1, 1, 9, 9, 9},
                                         Interpolation::CubicSpline});
    const float t = 0.25f, t2 = t * t, t3 = t2 * t;
    const float wanted =
        (2 * t3 - 3 * t2 + 1) * 1 + 2 * (t3 - 2 * t2 + t) * 3 + (-2 * t3 + 3 * t2) * 4 + 2 * (t3 - t2) * -5;
    EXPECT_THAT(tipAt(object, 0.5f), IsAt({wanted, 0, 1}));
    EXPECT_THAT(tipAt(object, 2), IsAt({4, 0, 1}));
}

TEST(Clip, LoopsOrClamps) {
    MultiShapeObject object = jointWith({0, ClipProperty::Translation, {0, 2}, {0, 0, 0, 0, 2, 0}});
    EXPECT_EQ(object.clips()[0].duration(), 2);
    EXPECT_THAT(tipAt(object, 4.5f), IsAt({1, 0.5f, 0}));
    EXPECT_THAT(tipAt(object, -0.5f), IsAt({1, 1.5f, 0}));
    EXPECT_THAT(tipAt(object, 4.5f, Playback::Clamp), IsAt({1, 2, 0}));
    EXPECT_THAT(tipAt(object, -1, Playback::Clamp), IsAt({1, 0, 0}));
}

TEST(Clip, APoseOwesNothingToTheOneBeforeAndBlendsWithRest) {
    MultiShapeObject object = jointWith({0, ClipProperty::Translation, {0}, {0, 4, 0}});
    object.pose("Move", 0);
    object.addClip({"Turn", {{0, ClipProperty::Rotation, {0}, {0, 0, half, half}}}});
    object.pose(1, 0);
    EXPECT_THAT(moved(object[0].placement, xAxis), IsAt({0, 1, 1}));
    object.blend({"Move", 0}, {1, 0}, 0.5f);
    EXPECT_THAT(moved(object[0].placement, xAxis), IsAt({half, 2 + half, 0.5f}));
    object.restPose();
    EXPECT_EQ(object[0].placement, glm::translate(zAxis));
}

TEST(Clip, MisuseGetsAMessage) {
    MultiShapeObject object = arm();
    EXPECT_THAT(errorOf([&] { object.pose("bend", 0); }), Says("no clip named", "did you mean \"Bend\""));
    EXPECT_THAT(errorOf([&] { object.pose(1, 0); }), Says("no clip 1", "Bend"));
    EXPECT_THAT(errorOf([&] { object.pose(0, NAN); }), Says("time nan"));
    EXPECT_THAT(errorOf([&] { MultiShapeObject{}.pose(0, 0); }), Says("has no clips"));
    EXPECT_THAT(errorOf([&] { object.addClip({"Bend"}); }), Says("already has"));
    const auto adding = [&](const Channel& channel) { return errorOf([&] { object.addClip({"New", {channel}}); }); };
    EXPECT_THAT(adding({7, ClipProperty::Scale, {0}, {1, 1, 1}}), Says("channels[0]", "shape 7"));
    EXPECT_THAT(adding({0, ClipProperty::Rotation, {0}, {1, 1, 1}}), Says("3 numbers", "need 4"));
    EXPECT_THAT(adding({0, ClipProperty::Scale, {1, 0}, {1, 1, 1, 1, 1, 1}}), Says("backwards"));
    EXPECT_THAT(adding({0, ClipProperty::MorphWeights, {0}, {1}}), Says("has none"));
    object["skin"].skin = std::make_shared<Skin>(Skin{{0}, {glm::mat4{1}}});
    EXPECT_THAT(errorOf([&] { object.bounds(); }), Says("has 1 joints", "uses 2"));
    object["skin"].skin = std::make_shared<Skin>(Skin{{0, 9}, {glm::mat4{1}, glm::mat4{1}}});
    EXPECT_THAT(errorOf([&] { object.bounds(); }), Says("shape 9"));
    EXPECT_THAT(errorOf([] { Mesh({.positions = {xAxis}, .topology = Topology::Points, .jointWeights = {{}}}); }),
                Says("jointWeights[0]", "no weight"));
}

TEST(Skin, OfTwoJointsBendsAndIgnoresItsOwnShapesMatrices) {
    MultiShapeObject object = arm();
    MultiShapeObject copy = object.copy();
    object.pose("Bend", 1);
    object["skin"].placement = glm::translate(50.0f * zAxis);
    object.transform = glm::translate(zAxis);
    EXPECT_THAT(object.bounds(), FieldsAre(IsAt({0, -0.2f, 1}), IsAt({1.2f, 1, 1})));
    EXPECT_THAT(copy.bounds(), FieldsAre(IsAt({0, -0.2f, 0}), IsAt({2, 0.2f, 0})));
    EXPECT_EQ(copy["skin"].mesh, object["skin"].mesh);
    object["elbow"].transform = glm::rotate(-quarterTurn, zAxis);
    EXPECT_NEAR(areaOf(object), 0.8, 1e-5);
}

TEST(Skin, EveryWayOfDrawingSeesTheBentMesh) {
    const Folder folder;
    const Material own{
        .pipeline = createPipeline(
            {.vertex = folder.write("a.vert",
                                    "#include <easel/vertex.glsl>\nout vec3 p; void main() { p = vertexPosition; "
                                    "gl_Position = projectionMatrix * viewMatrix * modelMatrix * vec4(p, 1); }"),
             .fragment = folder.write("a.frag", "in vec3 p; out vec4 c; void main() { c = vec4(p, 1); }")})};
    const std::pair<Material, Words> ways[] = {{{}, {}},
                                               {{}, {"--wireframe"}},
                                               {{}, {"--layer", "9", "--threads", "1"}},
                                               {own, {"--frames", "4"}},
                                               {Material::pbr(xAxis, 0, 1), {}}};
    for (const auto& way : ways) {
        const auto pictureOf = [&](bool isSkinned) {
            return render({[&](Scene& scene) {
                              MultiShapeObject& object = isSkinned ? scene.add(arm()) : scene.add("arm", bentStrip());
                              if (isSkinned) object.pose("Bend", 1);
                              object.setMaterial(way.first);
                              object.transform = glm::translate(-yAxis);
                              scene.add("wall", square(), Material::matte(yAxis)).transform =
                                  glm::translate(-zAxis) * glm::scale(glm::vec3{2});
                              scene.lights = {Light::directional({-1, 1, -1})};
                              scene.lights[0].castsShadows = true;
                          }},
                          way.second);
        };
        EXPECT_LE(pixelsApart(pictureOf(true), pictureOf(false)), 2) << PrintToString(way.second);
    }
}

TEST(Skin, IsCulledWhereItIsAndCopiesPoseApart) {
    const Picture picture = render({[](Scene& scene) {
        scene.add("bent", arm()).pose("Bend", 1);
        MultiShapeObject& brought = scene.add("brought", arm());
        brought.transform = glm::translate(100.0f * xAxis);
        brought["shoulder"].transform = glm::translate(glm::vec3{-102, -1, 0});
    }});
    EXPECT_THAT(picture.at(1, 0.8f), Shows(red));
    EXPECT_THAT(picture.at(1.8f, 0), Shows(background));
    EXPECT_THAT(picture.at(-0.2f, -1), Shows(red));
}

TEST(Skin, TakesEightWeightsOfAThousandJointsAndTurnsNormals) {
    const Picture picture =
        render({[](Scene& scene) {
                   MultiShapeObject object;
                   Skin skin;
                   for (std::size_t i = 0; i < 1000; ++i) {
                       object.addShape(std::to_string(i)).placement = glm::rotate(0.6f, yAxis);
                       skin.joints.push_back(i);
                       skin.inverseBindMatrices.emplace_back(1);
                   }
                   object[999].placement[3].y = 12;
                   MeshData data = square().data();
                   data.jointWeights.assign(4, {{0, 1, 2, 300, 400, 500, 600, 999}, {1, 1, 1, 1, 1, 1, 1, 1}});
                   object.addShape("skin", Mesh(data)).skin = std::make_shared<Skin>(skin);
                   scene.add("many", std::move(object));
               }},
               {"--layer", "2"});
    EXPECT_THAT(picture.at(0, 0.55f), Shows(127.5f * (glm::vec3{std::sin(0.6f), 0, std::cos(0.6f)} + 1.0f)));
    EXPECT_THAT(picture.at(0, 0.45f), Shows(background));
}

TEST(Morph, AddsWeightedPositionsAndNormalsInEachFrame) {
    MeshData data = square().data();
    data.morphTargets = {{"up", std::vector(4, yAxis)},
                         {"unused", std::vector(4, zAxis)},
                         {"aside", std::vector(4, 4.0f * xAxis), std::vector(4, 4.0f * xAxis)}};
    const Picture picture =
        render({[&](Scene& scene) { scene.add("sheet", Mesh(data)); },
                [](Scene& scene, const Frame& frame) {
                    scene["sheet"][0].morphWeights = {-0.25f * static_cast<float>(frame.index), 0, 0.25f};
                }},
               {"--layer", "2", "--frames", "5"});
    EXPECT_THAT(picture.at(1.9f, -1.9f), Shows(127.5f * (glm::vec3{half, 0, half} + 1.0f)));
    EXPECT_THAT(picture.at(1, 0.1f), Shows(background));
    EXPECT_THAT(picture.at(-0.1f, -1), Shows(background));
}

}  // namespace easel::test
