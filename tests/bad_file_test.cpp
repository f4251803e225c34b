// Files that are not what they claim, or that are too large.
#include "gpu/device.h"
#include "scene/shrink.h"
#include "support/models.h"
#include "support/pictures.h"

namespace easel::test {
namespace {

using namespace std::string_literals;

// With too little memory for what the file claims, and a cap on processor time.
Outcome infoUnderCap(const std::string& bytes, const char* name) {
    const Folder folder;
    return runProgram({"sh", "-c", "ulimit -v 700000 && ulimit -t 20 && exec \"$@\"", "sh",
                       std::string(BUILD_FOLDER) + "/bin/easel", "info", "--threads", "1", folder.write(name, bytes)});
}

std::string repeated(const std::string& text, std::size_t count) {
    std::string result;
    for (std::size_t i = 0; i < count; ++i) result += text;
    return result;
}

std::string chainOfNodes(int length) {
    std::string nodes = "[";
    for (int i = 1; i < length; ++i) nodes += fmt::format(R"({{"children": [{}]}},)", i);
    return gltf({{"nodes", nodes + R"({"mesh": 0}])"}});
}

// One pixel wide; red is stored first, then blue.
std::string tga(char descriptor) { return "\0\0\2\0\0\0\0\0\0\0\0\0\1\0\2\0\x18"s + descriptor + "\0\0\xFF\xFF\0\0"s; }
std::string bmp(std::int32_t height) {
    return "BM" + bytesOf<std::int32_t>({62, 0, 54, 40, 1, height, 1 | 24 << 16, 0, 8, 0, 0, 0, 0}) +
           "\0\0\xFF\0\xFF\0\0\0"s;
}

}  // namespace

TEST(WrongFile, IsNamedForWhatItIsUnderAnyExtension) {
    const std::pair<std::string, const char*> files[] = {
        {"", "empty"},
        {"\xEF\xBB\xBF \r\n", "empty"},
        {"version https://git-lfs.github.com/spec/v1\n", "git lfs pull"},
        {"\n\n<!DOCTYPE HTML><html>", "web page"},
        {"404: Not Found", "server"},
        {"PK\3\4 more", "zip archive"},
        {"BLENDER-v300", ".blend"},
        {"\x64\x86\5\0"s, "compiler"},
        {"\x7F"
         "ELF\2",
         "compiler"},
        {"\x89PNG\r\n", "image"},
        {"ply\nformat ascii", "PLY"},
        {std::string(5000, '\0'), "incomplete"},
        {"glTF\1\0\0\0"s + std::string(20, '\0'), "glTF 1.0"},
        {R"({"asset": {"vers)", "cut short"},
        {R"({"name": "package"})", "not glTF"}};
    for (const auto& file : files) {
        for (const char* name : {"m.obj", "m.gltf", "m.glb", "m.fbx"})
            EXPECT_THAT(errorOf([&] { loadText(file.first, name); }), Says(name, file.second));
    }
}

TEST(WrongFile, ASideFileIsNamedForWhatItIsToo) {
    const Folder folder;
    const std::string pointer = "version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 36\n";
    for (const char* name : {"a.bin", "a.png", "a.mtl"}) folder.write(name, pointer);
    folder.write("b.mtl", "newmtl m\nmap_Kd a.png");
    EXPECT_THAT(errorOf([&] {
                    load(folder.write("m.gltf", gltf({{"buffers", R"([{"byteLength": 36, "uri": "a.bin"}])"}})));
                }),
                Says("a.bin", "LFS"));
    EXPECT_THAT(warningsOf(load(folder.write("m.obj", "mtllib a.mtl b.mtl\nusemtl m\n" + triangleObj))),
                Says("a.mtl\" is a Git LFS", "a.png\", which is a Git LFS"));
}

TEST(Images, TgaAndBmpAreUprightInBothRowOrders) {
    const Folder folder;
    const std::pair<std::string, glm::vec3> files[] = {
        {tga(0), blue}, {tga(0x20), red}, {bmp(2), blue}, {bmp(-2), red}};
    for (const auto& [bytes, top] : files)
        EXPECT_THAT(bytesAt(loadImage(folder.write("any.png", bytes)), 0, 0), Shows(top));
}

TEST(Images, OneThatIsCutShortSaysSo) {
    const Folder folder;
    const std::string png = readFile(folder.writeImage("whole.png", red));
    std::string jpeg;
    for (const auto& entry : fs::directory_iterator(SOURCE_FOLDER "/tests/cases/tex-cmyk-jpeg")) {
        if (readFile(entry).starts_with("\xFF\xD8")) jpeg = readFile(entry);
    }
    for (const std::string& whole : {tga(0), bmp(2), png.substr(0, png.size() - 16), jpeg}) {
        EXPECT_THAT(errorOf([&] { loadImage(folder.write("cut", whole.substr(0, whole.size() - 5))); }),
                    Says("cut short"));
    }
}

TEST(Images, ShrinkingAveragesLight) {
    Image stripes(5, 1);
    for (const int x : {0, 2, 4}) stripes.setPixel(x, 0, {1, 1, 1});
    const Image small = shrinkToFit(stripes, 3, true);
    ASSERT_EQ(small.width(), 3);
    EXPECT_THAT(bytesAt(small, 0, 0), Shows(encoded(glm::vec3{0.5f})));
    EXPECT_THAT(bytesAt(small, 2, 0), Shows(white));
    EXPECT_THAT(bytesAt(shrinkToFit(stripes, 3, false), 0, 0), Shows(glm::vec3{128}));
}

TEST(Limits, FiftyMillionTriangles) {
    const auto refused = FieldsAre(1, _, Says("over the limit of 50,000,000"));
    EXPECT_THAT(infoUnderCap(triangleVertices + repeated("f" + repeated(" 1", 1002) + "\n", 50'001), "m.obj"), refused);
    EXPECT_THAT(infoUnderCap(gltf({{"accessors", R"([{"componentType": 5126, "count": 150000003, "type": "VEC3"}])"}}),
                             "m.gltf"),
                refused);
    EXPECT_THAT(infoUnderCap(gltf({{"accessors", R"([{"componentType": 5126, "count": 3000000, "type": "VEC3"}])"},
                                   {"nodes", "[" + repeated(R"({"mesh": 0},)", 51) + "{}]"}}),
                             "m.gltf"),
                refused);
    EXPECT_THAT(infoUnderCap("FBXHeaderExtension: {\n}\nPolygonVertexIndex: *150000003 {\n}\n", "m.fbx"), refused);
}

TEST(Limits, AMillionNodes) {
    const auto refused = FieldsAre(1, _, Says("over the limit of 1,000,000"));
    EXPECT_THAT(infoUnderCap(gltf({{"nodes", "[" + repeated("{},", 1'000'000) + "{}]"}}), "m.gltf"), refused);
    EXPECT_THAT(infoUnderCap(repeated("Model: 1 {\n}\n", 1'000'001), "m.fbx"), refused);
    std::string groups = triangleVertices;
    for (int i = 0; i <= 1'000'000; ++i) groups += fmt::format("g {}\np 1\n", i);
    EXPECT_THAT(infoUnderCap(groups, "m.obj"), refused);
}

TEST(Limits, TenThousandLevels) {
    EXPECT_THAT(infoUnderCap(chainOfNodes(10'000), "m.gltf"), FieldsAre(0, Says("10000"), _));
    EXPECT_THAT(infoUnderCap(chainOfNodes(10'001), "m.gltf"), FieldsAre(1, _, Says("nesting", "10,000")));
    std::string objects, connections;
    for (int i = 1; i <= 10'001; ++i) {
        objects += fmt::format("Model: {0}, \"Model::n{0}\", \"Null\" {{\nVersion: 232\n}}\n", i);
        connections += fmt::format("C: \"OO\",{},{}\n", i, i - 1);
    }
    EXPECT_THAT(infoUnderCap("FBXHeaderExtension: {\nFBXVersion: 7400\n}\nObjects: {\n" + objects +
                                 "}\nConnections: {\n" + connections + "}\n",
                             "m.fbx"),
                FieldsAre(1, _, Says("nesting", "10,000")));
}

TEST(Limits, SixteenThousandPixels) {
    const auto withImage = [](const std::string& bytes) {
        return infoUnderCap(gltf({{"meshes", R"([{"primitives": [{"attributes": {"POSITION": 0}, "material": 0}]}])"},
                                  {"materials", R"([{"emissiveTexture": {"index": 0}}])"},
                                  {"textures", R"([{"source": 0}])"},
                                  {"images", fmt::format(R"([{{"uri": "{}"}}])", dataUri(bytes))}}),
                            "m.gltf");
    };
    EXPECT_THAT(withImage("\x89PNG\r\n\x1A\n\0\0\0\rIHDR\0\0\x40\x01\0\1\0\0\x08\x06\0\0\0"s),
                FieldsAre(0, _, Says("16385 x 65536", "16384")));
    EXPECT_THAT(withImage(tga(0).replace(12, 4, "\0\x40\0\x40"s)), FieldsAre(0, _, Says("cut short")));
}

}  // namespace easel::test
