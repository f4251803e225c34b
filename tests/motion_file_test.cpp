// Skins, morphs, clips, lights and cameras as files have them, sound and damaged.
#include "support/models.h"
#include "support/pictures.h"

#include <nlohmann/json.hpp>

namespace easel::test {
namespace {

using Json = nlohmann::json;

// The triangle, skinned to one joint that a clip lifts by 4 in 2 s, and with a morph that doubles it.
Json rigged() {
    const std::string bytes = bytesOf<float>({0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0,
                                              0, 2, 0, 0, 0, 0, 4, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 3, 1});
    Json file = Json::parse(gltf({}, bytes));
    for (const auto& [start, count, type] :
         {std::tuple{0, 3, "VEC4"}, {12, 3, "VEC4"}, {24, 2, "SCALAR"}, {26, 2, "VEC3"}, {32, 1, "MAT4"}})
        file["accessors"].push_back(
            {{"bufferView", 1}, {"byteOffset", 4 * start}, {"componentType", 5126}, {"count", count}, {"type", type}});
    file.merge_patch(Json::parse(R"({
        "meshes": [{"primitives": [{"attributes": {"POSITION": 0, "JOINTS_0": 1, "WEIGHTS_0": 2}, "targets": [{"POSITION": 0}]}],
                    "weights": [1], "extras": {"targetNames": ["grow"]}}],
        "nodes": [{"name": "body", "mesh": 0, "skin": 0, "translation": [9, 9, 9]}, {"name": "bone"}],
        "skins": [{"joints": [1], "inverseBindMatrices": 5}],
        "animations": [{"name": "Lift", "samplers": [{"input": 3, "output": 4}, {"input": 3, "output": 3}], "channels": [
            {"sampler": 0, "target": {"node": 1, "path": "translation"}}, {"sampler": 1, "target": {"node": 0, "path": "weights"}}]}]})"));
    return file;
}

MultiShapeObject loadJson(const Json& file) { return loadText(file.dump(), "model.gltf"); }

std::string curve(int id, const char* property, int owner, const char* axis, float last) {
    return fmt::format(R"(
Objects:  {{
	AnimationCurveNode: {0}, "AnimCurveNode::N", "" {{
	}}
	AnimationCurve: {1}, "AnimCurve::", "" {{
		KeyTime: *2 {{
			a: 0,92372316000
		}}
		KeyValueFloat: *2 {{
			a: 0,{5}
		}}
	}}
}}|	C: "OO",{0},91
	C: "OP",{0},{3}, "{2}"
	C: "OP",{1},{0}, "d|{4}"
)",
                       id, id + 1, property, owner, axis, last);
}

// tests/models/rig.fbx, with one curve from 0 to `last` over two seconds.
MultiShapeObject fbxRig(const char* property, int owner, const char* axis, float last) {
    std::string text = readFile(SOURCE_FOLDER "/tests/models/rig.fbx");
    const std::string both = curve(100, property, owner, axis, last);
    const std::size_t start = both.find('\t'), end = both.find("}|");
    text.insert(text.rfind('}'), both.substr(end + 2));
    text.insert(text.find("\tAnimationStack"), both.substr(start, end - start));
    return loadText(text, "rig.fbx");
}

}  // namespace

TEST(GltfMotion, ReadsSkinsMorphsAndClips) {
    MultiShapeObject object = loadJson(rigged());
    EXPECT_EQ(warningsOf(object), "");
    EXPECT_THAT(object.bounds(), FieldsAre(IsAt({0, 0, 3}), IsAt({2, 2, 3})));
    EXPECT_EQ(object["body"].mesh.data().morphTargets[0].name, "grow");
    EXPECT_THAT(object["body"].skin->joints, ElementsAre(1));
    EXPECT_THAT(object.clips()[0].channels[0].times, ElementsAre(0, 2));
    object.pose("Lift", 0.5f);
    EXPECT_THAT(object.bounds(), FieldsAre(IsAt({0, 1, 3}), IsAt({1.5f, 2.5f, 3})));
}

TEST(GltfMotion, TheChildrenOfSeveralMaterialsFollowTheirNode) {
    Json file = rigged();
    file["meshes"][0]["primitives"].push_back(file["meshes"][0]["primitives"][0]);
    file["nodes"][0]["weights"] = {2};
    EXPECT_THAT(loadJson(file).bounds(), FieldsAre(IsAt({0, 0, 3}), IsAt({3, 3, 3})));
}

TEST(GltfMotion, DamageIsLeftOutWithAWarning) {
    const std::tuple<const char*, Json, const char*> faults[] = {
        {"/nodes/0/skin", 4, "refers to skin 4"},
        {"/skins/0/joints/0", 99, "refers to node 99"},
        {"/skins/0/joints", Json::array(), "uses joint 0"},
        {"/skins/0/joints", "all", "not valid glTF"},
        {"/skins/0/inverseBindMatrices", 4, "needs an inverse bind matrix"},
        {"/scenes", Json::parse(R"([{"nodes": [0]}])"), "not in the scene"},
        {"/meshes/0/primitives/0/attributes/JOINTS_0", 2, "uses joint 1"},
        {"/meshes/0/primitives/0/attributes/WEIGHTS_0", 1, "no weight"},
        {"/meshes/0/primitives/0/attributes/WEIGHTS_0", 4, "skin weights was left out"},
        {"/meshes/0/primitives/0/targets/0/POSITION", 4, "morph targets was left out"},
        {"/meshes/0/primitives/0/targets/0/POSITION", 90000000, "accessor 90000000"},
        {"/animations/0/channels/0/sampler", -1, "a channel of the clip \"Lift\""},
        {"/animations/0/channels/0/target/node", 50, "node 50"},
        {"/animations/0/channels/0/target/path", "pointer", "plays only"},
        {"/animations/0/channels/0/target/path", "rotation", "need 8"},
        {"/animations/0/channels/1/target/node", 1, "has none"},
        {"/animations/0/samplers/0/input", 0, "backwards"},
        {"/animations/0/samplers/0/output", 77, "accessor 77"},
        {"/animations/0/samplers/0/interpolation", "BEZIER", "BEZIER"},
        {"/animations/0/samplers/0/interpolation", "CUBICSPLINE", "need 18"},
        {"/animations/0", 5, "a clip was left out"}};
    for (const auto& [place, value, words] : faults) {
        Json file = rigged();
        file[Json::json_pointer(place)] = value;
        MultiShapeObject object = loadJson(file);
        EXPECT_THAT(warningsOf(object), Says(words)) << place;
        object.pose(0, 1);
        EXPECT_GT(areaOf(object), 0) << place;
    }
}

TEST(GltfMotion, ViewAndInfoTakeAClipAndATime) {
    const Folder folder;
    const std::string easel = BUILD_FOLDER "/bin/easel", file = folder.write("m.gltf", rigged().dump());
    const Json report = Json::parse(runProgram({easel, "info", file, "--json", "--animation", "0", "--time", "1"}).out);
    EXPECT_EQ(report["objects"][0]["max"], Json({2, 4, 3}));
    EXPECT_EQ(report["objects"][0]["clips"], Json::parse(R"([{"name": "Lift", "duration": 2}])"));
    EXPECT_THAT(runProgram({easel, "info", file, "--animation", "1"}), FieldsAre(1, _, Says("0 (Lift)")));
    const auto shot = [&](const char* time, const char* frames) {
        EXPECT_THAT(runProgram({easel, "view", file, "--animation", "Lift", "--headless", "--size", "99x99", "--time",
                                time, "--frames", frames, "--screenshot", folder.path / "a.png"}),
                    FieldsAre(0, _, _));
        return Picture{loadImage(folder.path / "a.png")};
    };
    EXPECT_TRUE(shot("0.5", "31") == shot("1", "1"));
    EXPECT_FALSE(shot("0.5", "1") == shot("1", "1"));
}

TEST(GltfFittings, LightsAndCamerasFollowTheirObject) {
    MultiShapeObject object = loadText(
        gltf(
            {{"extensions", R"({"KHR_lights_punctual": {"lights": [
            {"type": "spot", "color": [1, 0.5, 0], "intensity": 6.2831853, "range": 7, "spot": {"outerConeAngle": 0.3}}, {"type": "neon"}]}})"},
             {"cameras",
              R"([{"type": "perspective", "perspective": {"yfov": 1, "znear": 0.5, "zfar": 9}}, {"type": "perspective"}])"},
             {"nodes", R"([{"mesh": 0}, {"camera": 1, "extensions": {"KHR_lights_punctual": {"light": 1}}},
            {"translation": [0, 5, 0], "rotation": [-0.7071068, 0, 0, 0.7071068], "camera": 0, "extensions": {"KHR_lights_punctual": {"light": 0}}}])"}}),
        "m.gltf");
    EXPECT_THAT(warningsOf(object), Says("a light was left out", "neon", "a camera was left out"));
    object.transform = glm::scale(glm::vec3{2});
    ASSERT_THAT(object.lights(), SizeIs(1));
    EXPECT_THAT(object.lights()[0], FieldsAre(LightType::Spot, IsAt({0, 10, 0}), IsAt(-yAxis), IsAt({2, 1, 0}),
                                              IsAt({0, 0, 0.25f}), 0, 0.3f, FloatEq(14), false));
    const Camera camera = object.cameras().at(0);
    EXPECT_THAT(moved(camera.viewMatrix(), {1, 0, -2}), IsAt({1, 2, -10}));
    EXPECT_THAT(glm::vec3(glm::radians(camera.fovDegrees), camera.nearPlane, camera.farPlane), IsAt({1, 1, 18}));
}

TEST(GltfMaterial, IsPhysicallyBasedWithOneWarningForWhatIsNotDrawn) {
    const MultiShapeObject object = loadText(
        gltf(
            {{"meshes",
              R"([{"primitives": [{"attributes": {"POSITION": 0}, "material": 0}, {"attributes": {"POSITION": 0}, "material": 1}]}])"},
             {"materials",
              R"([{"pbrMetallicRoughness": {"metallicFactor": 0.25}, "extensions": {"KHR_materials_sheen": {}}},
                          {"extensions": {"KHR_materials_clearcoat": {}, "KHR_materials_emissive_strength": {}}}])"}}),
        "m.gltf");
    EXPECT_THAT(std::tuple(object[1].material.layer, object[1].material.metallic, object[1].material.roughness),
                FieldsAre(Layer::Pbr, 0.25f, 1));
    EXPECT_THAT(Internals::report(object)->warnings,
                ElementsAre(Says("KHR_materials_clearcoat, KHR_materials_sheen,")));
}

// The file is Z-up, so its (x, y, z) is (x, z, -y) here. Its triangle stands at x = 30, and the bone pulls one corner.
TEST(FbxMotion, ABoneTurnsAboutItsPivot) {
    MultiShapeObject object = fbxRig("Lcl Rotation", 23, "Z", 90);
    EXPECT_EQ(warningsOf(object), "");
    EXPECT_THAT(object.bounds(), FieldsAre(IsAt({30, 0, 0}), IsAt({34, 1, 0})));
    EXPECT_THAT(object.clips(), ElementsAre(Field(&Clip::name, "Swing")));
    object.pose("Swing", 1);
    EXPECT_THAT(object.bounds(),
                FieldsAre(IsAt({30, 0, -std::sqrt(2.0f)}, 1e-3f), IsAt({32 + std::sqrt(2.0f), 1, 0}, 1e-3f)));
}

TEST(FbxMotion, ARootMovesUprightAndABlendShapeIsAMorph) {
    MultiShapeObject lifted = fbxRig("Lcl Translation", 24, "Z", 6);
    lifted.pose(0, 1);
    EXPECT_THAT(moved(lifted.worldMatrix("marker"), glm::vec3{0}), IsAt({0, 3, 0}));
    MultiShapeObject morphed = fbxRig("DeformPercent", 61, "DeformPercent", 100);
    morphed.pose(0, 0.5f);
    EXPECT_THAT(morphed["sheet"].morphWeights, ElementsAre(FloatNear(0.25f, 1e-4f)));
    EXPECT_THAT(morphed.bounds().max, IsAt({34, 3, 0}));
}

}  // namespace easel::test
