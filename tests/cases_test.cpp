// The quirks in cases/, each against its entry in cases/expected.json.
#include "core/text.h"
#include "import/model_batch.h"
#include "support/models.h"
#include "support/pictures.h"

#include <nlohmann/json.hpp>

namespace easel::test {
namespace {

using Json = nlohmann::json;
const fs::path cases = SOURCE_FOLDER "/tests/cases";

glm::vec3 vectorOf(const Json& array) { return {array[0].get<float>(), array[1].get<float>(), array[2].get<float>()}; }

void expectMention(const std::string& text, const Json& words) {
    std::vector<Matcher<std::string>> choices;
    for (const Json& word : words) choices.emplace_back(HasSubstr(lowerCase(word.get<std::string>())));
    EXPECT_THAT(lowerCase(text), AnyOfArray(choices));
}

MultiShapeObject loadCase(const char* name, const char* file = "model.obj") { return load(cases / name / file); }

Picture pictureOf(const MultiShapeObject& object, const char* layer) {
    return render({[&](Scene& scene) { scene.add(object); }}, {"--layer", layer});
}

class Case : public TestWithParam<Json> {};

}  // namespace

TEST_P(Case, GivesWhatIsExpected) {
    const Json& expected = GetParam();
    const ModelBatch batch = loadModels({cases / expected["file"].get<std::string>()});
    if (expected["outcome"] == "refused") {
        ASSERT_THAT(batch.failures, SizeIs(1));
        return expectMention(batch.failures[0].message, expected["mentions"]);
    }
    ASSERT_THAT(batch.failures, IsEmpty());
    ASSERT_EQ(batch.objects.size(), 1U);
    const MultiShapeObject& object = batch.objects[0];
    const double area = expected["area"];
    EXPECT_THAT(measureWithArea(object), FieldsAre(_, expected["triangles"].get<int>(), expected["lines"].get<int>(),
                                                   expected["points"].get<int>(), DoubleNear(area, area / 1000)));
    EXPECT_THAT(object.bounds(), FieldsAre(IsAt(vectorOf(expected["min"])), IsAt(vectorOf(expected["max"]))));
    EXPECT_EQ(Internals::report(object)->imageCount, expected["textures"].get<std::size_t>());
    if (expected["outcome"] == "loads")
        EXPECT_EQ(warningsOf(object), "");
    else
        expectMention(warningsOf(object), expected["mentions"]);
    if (expected.contains("center_rgb")) {
        EXPECT_THAT(pictureOf(object, "4").at(0, 0), Shows(vectorOf(expected["center_rgb"]), 6));
    }
}

INSTANTIATE_TEST_SUITE_P(Loader, Case,
                         ValuesIn(Json::parse(readFile(cases / "expected.json")).get<std::vector<Json>>()),
                         [](const TestParamInfo<Json>& entry) {
                             std::string name = entry.param["case"];
                             std::replace(name.begin(), name.end(), '-', '_');
                             return name;
                         });

TEST(CaseDetails, UnusableAndAbsentNormalsAreGenerated) {
    EXPECT_THAT(loadCase("obj-unusable-vn")[0].mesh.data().normals, AllOf(SizeIs(Ge(4U)), Each(IsAt(zAxis))));
    EXPECT_THAT(loadCase("gltf-positions-only", "model.gltf")[0].mesh.data().normals,
                AllOf(SizeIs(6), Each(IsAt(zAxis))));
}

TEST(CaseDetails, ARepeatedGroupIsOneShapeAndNoTwoFacesShareASmoothingGroup) {
    const auto object = loadCase("obj-groups-and-smoothing");
    ASSERT_EQ(object.shapeCount(), 3U);
    EXPECT_EQ(object[0].mesh.data().indices.size(), 6U);
    for (const Shape& shape : object) {
        const MeshData& data = shape.mesh.data();
        for (std::size_t i = 0; i < data.indices.size(); ++i) {
            const auto point = [&](std::size_t corner) { return data.positions[data.indices[i / 3 * 3 + corner]]; };
            EXPECT_THAT(data.normals[data.indices[i]],
                        IsAt(glm::normalize(glm::cross(point(1) - point(0), point(2) - point(0)))));
        }
    }
}

TEST(CaseDetails, SixNumbersAreAColourAndFourAreNot) {
    const auto object = loadCase("obj-extra-components");
    const auto colorsOf = [&](int i) {
        return std::vector<glm::vec3>(object[i].mesh.data().colors.begin(), object[i].mesh.data().colors.end());
    };
    EXPECT_THAT(colorsOf(0), Each(IsAt({1, 1, 1})));
    EXPECT_THAT(colorsOf(1), ElementsAre(IsAt(xAxis), IsAt(yAxis), IsAt(zAxis)));
}

TEST(CaseDetails, DWinsOverTrAndABlackKdShowsItsTexture) {
    EXPECT_EQ(loadCase("mtl-d-and-tr")[0].material.opacity, 1);
    EXPECT_THAT(loadCase("mtl-black-kd")[0].material.diffuse, IsAt({1, 1, 1}));
}

TEST(CaseDetails, AMirroredNodeStillShowsItsFront) {
    const auto object = loadCase("gltf-mirrored-node", "model.gltf");
    EXPECT_THAT(pictureOf(object, "normals").at(0, 0), Shows({128, 128, 255}));
    EXPECT_THAT(pictureOf(object, "facing").at(0, 0).b, Gt(250));
}

}  // namespace easel::test
