#include "core/platform.h"
#include "support/models.h"
#include "support/pictures.h"

#include <unistd.h>
#include <csignal>

namespace easel::test {
namespace {

const fs::path models = SOURCE_FOLDER "/tests/models";

std::string sceneWith(const std::string& old, const std::string& replacement) {
    std::string text = readFile(models / "scene.fbx");
    return text.replace(text.find(old), old.size(), replacement);
}

}  // namespace

TEST(Fbx, KeepsHierarchyPivotsAndInstancesAndStandsUpright) {
    const auto object = load(models / "scene.fbx");
    ASSERT_THAT(shapeNames(object), ElementsAre("door", "handle"));
    EXPECT_EQ(object.parentOf(1), 0U);
    EXPECT_EQ(object[0].mesh, object[1].mesh);
    // A quarter turn about Z through (2, 0, 0) takes the origin to (2, -2, 0). Then (x, y, z) becomes (x, z, -y).
    EXPECT_THAT(moved(object.worldMatrix("door"), {}), IsAt({2, 0, 2}));
    EXPECT_THAT(object.bounds(), FieldsAre(IsAt({2, 0, 0}), IsAt({2, 7, 2})));
    EXPECT_THAT(measureWithArea(object), FieldsAre(4, 4, 0, 0, DoubleNear(4, 1e-5)));
    EXPECT_EQ(object[0].mesh.data().texCoords[0], glm::vec2(0, 1));
    EXPECT_THAT(object[0].material.specular, IsAt({0.25, 0.5, 0.75}));
}

TEST(Fbx, TextMayEndItsLinesWithCarriageReturns) {
    std::string text = readFile(models / "scene.fbx");
    std::replace(text.begin(), text.end(), '\n', '\r');
    EXPECT_EQ(measure(loadText(text, "m.fbx")).triangles, 4U);
}

TEST(Fbx, FindsOutsideAndEmbeddedTextures) {
    const Folder folder;
    const std::string uri = dataUri(readFile(folder.writeImage("textures/wood.png", green)));
    EXPECT_THAT(bytesAt(load(folder.write("m.fbx", readFile(models / "scene.fbx")))[0].material.texture.image(), 0, 0),
                Shows(green));
    const std::string video =
        "Video: 50, \"Video::wood\", \"Clip\" {\nRelativeFilename: \"wood.png\"\nContent: ,\n \"" +
        uri.substr(uri.find(',') + 1) + "\"\n}\n";
    const auto embedded =
        loadText(sceneWith("}\nConnections:  {\n", video + "}\nConnections:  {\nC: \"OO\",50,40\n"), "m.fbx");
    EXPECT_THAT(bytesAt(embedded[0].material.texture.image(), 0, 0), Shows(green));
    EXPECT_EQ(Internals::report(embedded)->imageCount, 1U);
}

TEST(Fbx, ABinaryFileLoadsWholeAndIsRefusedIfCutShort) {
    const std::string bytes = readFile(models / "binary.fbx");
    EXPECT_THAT(measureWithArea(loadText(bytes, "renamed.obj")), FieldsAre(3, 1, 0, 0, DoubleEq(0.5)));
    for (std::size_t size = 20; size < bytes.size() - 200; size += 7) {
        EXPECT_THAT(errorOf([&] { loadText(bytes.substr(0, size), "m.fbx"); }), Says("cut short")) << size;
    }
}

TEST(Fbx, DamageGetsAMessageEvenWhereTheParserCrashes) {
    EXPECT_THAT(errorOf([] { loadText(sceneWith("7400", "6100"), "m.fbx"); }), Says("FBX 6.1", "export it again"));
    EXPECT_THAT(errorOf([] { loadText(sceneWith("0,1,2,-4", "0,1,2,-99"), "m.fbx"); }), Says("m.fbx", "export"));
    EXPECT_THAT(errorOf([] { loadText(readFile(models / "scene.fbx").substr(0, 900), "m.fbx"); }), Says("cut short"));
    EXPECT_THAT(errorOf([] { loadText(sceneWith("C: \"OO\",21,20", "C: \"OO\",21,20\nC: \"OO\",20,21"), "m.fbx"); }),
                Says("m.fbx", "damaged"));
}

TEST(Isolation, ACrashOrAHangLosesOnlyTheAnswer) {
    EXPECT_EQ(platform::runIsolated(60, [] { return std::string(300'000, 'x'); }).size(), 300'000U);
    EXPECT_EQ(platform::runIsolated(60, [] { return std::to_string(std::raise(SIGSEGV)); }), "");
    EXPECT_EQ(platform::runIsolated(1, [] { return std::to_string(pause()); }), "");
}

}  // namespace easel::test
