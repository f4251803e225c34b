#include "core/thread_pool.h"
#include "support/models.h"

namespace easel::test {
namespace {

std::vector<std::string> namesIn(const fs::path& folder, std::string* messages = nullptr) {
    std::vector<std::string> names;
    const std::string said = messagesOf([&] {
        for (const auto& object : loadShapeFilesFromPath(folder)) names.push_back(object.name);
    });
    if (messages) *messages = said;
    return names;
}

}  // namespace

TEST(Folder, LoadsRecursivelyInTheOrderOfPathsOnAnyThreadCount) {
    const Folder folder;
    folder.write("z.obj", triangleObj + std::string(100000, '\n'));
    folder.write("m/deep/b.GLTF", gltf());
    folder.write("a.OBJ", triangleObj);
    folder.write("notes.txt", "no model");
    for (const int threads : {1, 4}) {
        setThreadCount(threads);
        EXPECT_THAT(namesIn(folder.path), ElementsAre("a", "b", "z"));
    }
}

TEST(Folder, OneStemTwiceGivesDistinctNamesAndAWarning) {
    const Folder folder;
    for (const char* name : {"a/tree.obj", "b/tree.obj", "c/tree_2.obj"}) folder.write(name, triangleObj);
    std::string messages;
    EXPECT_THAT(namesIn(folder.path, &messages), ElementsAre("tree", "tree_3", "tree_2"));
    EXPECT_THAT(messages, Says("b/tree.obj", "\"tree_3\"", "a/tree.obj"));
}

TEST(Folder, ABadFileIsReportedAndTheRestLoad) {
    const Folder folder;
    folder.write("bad.obj", triangleVertices + "f 1 2 9\n");
    folder.write("good.obj", triangleObj);
    std::string messages;
    EXPECT_THAT(namesIn(folder.path, &messages), ElementsAre("good"));
    EXPECT_THAT(messages, Says("bad.obj:4"));
}

TEST(Folder, MissingOrEmptySaysSo) {
    const Folder folder;
    std::string messages;
    EXPECT_THAT(errorOf([&] { loadShapeFilesFromPath(folder.path / "absent"); }),
                Says("cannot find the folder", "absent"));
    EXPECT_THAT(namesIn(folder.path, &messages), IsEmpty());
    EXPECT_THAT(messages, Says("is empty"));
    folder.write("models.zip", "PK");
    namesIn(folder.path, &messages);
    EXPECT_THAT(messages, Says("no models", "models.zip"));
    EXPECT_THAT(errorOf([&] { loadShapeFile(folder.path); }), Says("loadShapeFilesFromPath"));
}

TEST(Folder, SkipsHiddenThingsAndSurvivesLinkLoops) {
    const Folder folder;
    for (const char* name : {"in/sub/real.obj", "in/._real.obj", "in/.git/x.obj", "in/__MACOSX/y.obj", "outside.obj",
                             "shared/linked.obj"}) {
        folder.write(name, triangleObj);
    }
    fs::create_directory_symlink("..", folder.path / "in/sub/loop");
    fs::create_directory_symlink("..", folder.path / "in/up");
    fs::create_directory_symlink("sub", folder.path / "in/again");
    fs::create_directory_symlink("../shared", folder.path / "in/more");
    fs::create_symlink("self", folder.path / "in/self");
    EXPECT_THAT(namesIn(folder.path / "in"), ElementsAre("linked", "real"));
}

TEST(Loading, AMissingTextureOrLibraryIsAWarningAndAStandIn) {
    const Folder folder;
    folder.write("m.mtl", "newmtl wood\nmap_Kd planks.png\n");
    const auto object = load(folder.write("m.obj", "mtllib m.mtl gone.mtl\nusemtl wood\n" + triangleObj));
    EXPECT_THAT(warningsOf(object), Says("planks.png", "gone.mtl"));
    EXPECT_THAT(bytesAt(object[0].material.texture.image(), 0, 0), IsAt({255, 0, 255}));
    EXPECT_THAT(messagesOf([&] { EXPECT_TRUE(createTexture(folder.path / "none.png")); }), Says("none.png", "checker"));
}

TEST(Loading, GltfKeepsItsHierarchyAndStoresASharedMeshOnce) {
    const auto object = loadText(gltf({{"nodes", R"([{"name": "car", "children": [1, 2], "translation": [0, 0, 3]},
        {"name": "wheel", "mesh": 0}, {"name": "wheel", "mesh": 0, "scale": [2, 2, 2]}])"}}),
                                 "m.gltf");
    EXPECT_THAT(shapeNames(object), ElementsAre("car", "wheel", "wheel_2"));
    EXPECT_EQ(object.parentOf(2), 0U);
    EXPECT_EQ(object[1].mesh, object[2].mesh);
    EXPECT_THAT(object[1].mesh.data().normals, Each(IsAt(zAxis)));
    EXPECT_THAT(moved(object.worldMatrix("wheel_2"), xAxis), IsAt({2, 0, 3}));
    EXPECT_THAT(measureWithArea(object), FieldsAre(3, 2, 0, 0, DoubleEq(2.5)));
}

TEST(Loading, AGroupWithSeveralMaterialsHasAChildForEachAndAPivot) {
    const auto object = loadText("g door\n" + triangleVertices + "v 4 0 0\nusemtl a\nf 1 2 3\nusemtl b\nf 2 4 3\n");
    EXPECT_THAT(shapeNames(object), ElementsAre("door", "door/a", "door/b"));
    EXPECT_THAT(object["door"].center(), IsAt({2, 0.5, 0}));
}

TEST(Loading, TheDemoAssetsAreSoundAndSmall) {
    std::string messages;
    EXPECT_THAT(namesIn(SOURCE_FOLDER "/assets", &messages), SizeIs(6));
    EXPECT_EQ(messages, "");
    const auto truck = load(SOURCE_FOLDER "/assets/truck.gltf");
    EXPECT_EQ(truck["wheel_1/rubber"].mesh, truck["wheel_4/rubber"].mesh);
    std::uintmax_t bytes = 0;
    for (const auto& entry : fs::recursive_directory_iterator(SOURCE_FOLDER "/assets"))
        bytes += entry.is_regular_file() ? entry.file_size() : 0;
    EXPECT_LT(bytes, 3'000'000U);
}

}  // namespace easel::test
