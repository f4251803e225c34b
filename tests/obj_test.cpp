#include "core/thread_pool.h"
#include "support/models.h"
#include "support/pictures.h"

#include <clocale>

namespace easel::test {
namespace {

const std::string quadObj =
    "v -1 -1 0\nv 1 -1 0\nv 1 1 0\nv -1 1 0\nvt 0 0\nvt 1 0\nvt 1 1\nvt 0 1\nf 1/1 2/2 3/3 4/4\n";

MultiShapeObject quadWith(const Folder& folder, const std::string& statements) {
    folder.write("m.mtl", "newmtl m\n" + statements);
    return load(folder.write("m.obj", "mtllib m.mtl\nusemtl m\n" + quadObj));
}

Picture pictureOf(const MultiShapeObject& object, const glm::vec3& light = -zAxis) {
    return render({[&](Scene& scene) {
        scene.add(object);
        scene.ambient = {};
        scene.lights = {Light::directional(light)};
    }});
}

}  // namespace

TEST(Obj, AMistakeNamesItsLine) {
    const std::pair<const char*, const char*> mistakes[] = {{"f 1 2 4", "vertex 4"},
                                                            {"f -4 1 2", "-4"},
                                                            {"f 0 1 2", "counts from 1"},
                                                            {"f 1 2 99999999999999999999", "not a valid index"},
                                                            {"f 1 2 4294967299", "4294967299"},
                                                            {"f 1/2 2/1 3/1", "texture coordinate 2"},
                                                            {"f 1//1 2//1 3//5", "normal 5"},
                                                            {"f 1 2 3x", "3x"},
                                                            {"f 1.0 2 3", "1.0"},
                                                            {"l 1 7", "vertex 7"},
                                                            {"p 9", "vertex 9"},
                                                            {"v 1 2", "needs 3"},
                                                            {"v 1 2 three", "three"},
                                                            {"v 1.2.3 0 0", "1.2.3"}};
    for (const auto& [line, cause] : mistakes) {
        const std::string text = triangleVertices + "vt 0 0\r\nvn 0 \\\n0 1\r\r" + line;
        EXPECT_THAT(errorOf([&text] { loadText(text); }), Says("model.obj:8: ", cause));
    }
}

TEST(Obj, ALargeFileIsTheSameInChunksAndStillNamesTheFirstBadLine) {
    std::string text;
    constexpr int count = 60000;
    for (int i = 0; i < count; ++i)
        text +=
            fmt::format("v {0} 0 0\r\nv {0} 2 \\\r\n0\r\ng g{1}\r\nv {0} 0 1\r\nf -3 \\\r\n-2 \\\r\n-1\r\n", i, i % 3);
    for (const int threads : {1, 4}) {
        setThreadCount(threads);
        const auto object = loadText(text);
        EXPECT_THAT(measureWithArea(object), FieldsAre(3 * count, count, 0, 0, DoubleEq(count)));
        EXPECT_THAT(shapeNames(object), ElementsAre("g0", "g1", "g2"));
        EXPECT_THAT(errorOf([&] { loadText(text + "f 0 1 2\n" + text + "f x\n"); }),
                    Says(fmt::format(":{}:", 8 * count + 1)));
    }
}

TEST(Obj, NanAsAnyCLibraryPrintsItCostsOnlyWhatUsesIt) {
    for (const char* nan : {"nan", "-nan", "NaN", "-nan(ind)", "nan(0x8000)", "1.#QNAN0", "-1.#IND00", "1,#INF00",
                            "inf", "-Infinity", "1e999"}) {
        const auto object =
            loadText(triangleVertices +
                     fmt::format("v {0} 0 0\nvn 0 {0} 0 # why\nvt {0} 0\nf 1/1/1 2/1/1 3/1/1\nf 1 2 4\n", nan));
        EXPECT_EQ(measure(object).triangles, 1U) << nan;
        EXPECT_THAT(object[0].mesh.data().normals, Each(IsAt(zAxis)));
        EXPECT_THAT(warningsOf(object), Says("normals", "positions", "texture coordinates"));
    }
}

TEST(Obj, TheLocaleChangesNothing) {
    struct Comma : std::numpunct<char> {
        char do_decimal_point() const override { return ','; }
    };
    const Folder folder;
    const std::locale before = std::locale::global(std::locale(std::locale::classic(), new Comma));
    EXPECT_THAT(quadWith(folder, "Kd 0.25 0,5 .75\n")[0].material.diffuse, IsAt({0.25, 0.5, 0.75}));
    EXPECT_THAT(loadText("v 0.5 +1.5 2.5e0\np 1").bounds().max, IsAt({0.5, 1.5, 2.5}));
    std::locale::global(before);
}

TEST(Obj, SmoothingGroupsAndElseTheAngleDecideWhatIsSmooth) {
    const auto ridgeNormal = [](float depth, const char* first, const char* second) {
        return loadText(fmt::format("v 0 0 0\nv 0 1 0\nv -1 0 {0}\nv 1 0 {0}\n{1}\nf 1 2 3\n{2}\nf 2 1 4\n", -depth,
                                    first, second))[0]
            .mesh.data()
            .normals[0];
    };
    const glm::vec3 sharp = glm::normalize(glm::vec3{-1, 0, 1});
    EXPECT_THAT(ridgeNormal(1, "s 1", "s 1"), IsAt(zAxis));
    EXPECT_THAT(ridgeNormal(1, "s on", "g other"), IsAt(zAxis));
    EXPECT_THAT(ridgeNormal(1, "s 1", "s 2"), IsAt(sharp));
    EXPECT_THAT(ridgeNormal(1, "", ""), IsAt(sharp));
    EXPECT_THAT(ridgeNormal(0.2f, "", ""), IsAt(zAxis));
    EXPECT_THAT(ridgeNormal(0.2f, "s off", ""), IsAt(glm::normalize(glm::vec3{-0.2f, 0, 1})));
}

TEST(Obj, WhatIsSkippedOrGuessedIsSaid) {
    EXPECT_THAT(warningsOf(loadText(triangleObj + "fece 1 2 3\ncurv 0 1 1 2\nf 1 2")),
                Says("line 5: \"fece\"", "NURBS", "too few corners"));
    EXPECT_THAT(warningsOf(loadText(triangleVertices + "f 1/1/1 2/2/2 3/3/3")), Says("line 4", "has none"));
    EXPECT_THAT(warningsOf(loadText(triangleVertices)), Says("drawn as points"));
    EXPECT_EQ(warningsOf(loadText(triangleObj + std::string(1, '\0') + "\r\n# C:\\ends\\in\\\nf 1 2 3")), "");
}

TEST(Mtl, OpacityIsReadAsExportersMeanIt) {
    const Folder folder;
    const std::pair<const char*, float> opacities[] = {{"d 0.25", 0.25f},       {"Tr 0.25", 0.75f},      {"Tr 1", 1},
                                                       {"Tr 0.1\nd 0.5", 0.5f}, {"d 0.5\nTr 0.1", 0.5f}, {"d 0", 1}};
    for (const auto& [text, opacity] : opacities)
        EXPECT_FLOAT_EQ(quadWith(folder, text)[0].material.opacity, opacity) << text;
    EXPECT_THAT(warningsOf(quadWith(folder, "d 0")), Says("fully transparent"));
    folder.write("two.mtl", "newmtl Material #1\nd 0\nnewmtl Material #2 # solid\nd 1\n");
    const auto two = load(
        folder.write("two.obj", "mtllib two.mtl\nusemtl Material #1\n" + triangleObj + "usemtl Material #2\nf 1 2 3"));
    EXPECT_EQ(two[1].material.opacity, 0);
    EXPECT_EQ(warningsOf(two), "");
}

TEST(Mtl, MapOptionsTakeOneToThreeNumbers) {
    const Folder folder;
    folder.writeImage("1 a.png", red);
    const auto mapped = [&](const char* options) {
        const auto object = quadWith(folder, fmt::format("MAP_KD {} \"1 a.png\"  # note", options));
        EXPECT_EQ(warningsOf(object), "");
        return object[0].material.texture.settings().transform * glm::vec3{1, 0, 1};  // (1, 1) as the file counts
    };
    EXPECT_THAT(mapped("-s 2"), IsAt({2, 0, 1}));
    EXPECT_THAT(mapped("-s 2 3 -blendu off"), IsAt({2, -2, 1}));
    EXPECT_THAT(mapped("-mm 0 1 -s 2 3 4 -o 0.5"), IsAt({2.5, -2, 1}));
}

TEST(Mtl, AnUnknownMaterialSuggestsTheNearestAndABadValueNamesItsLine) {
    const Folder folder;
    folder.write("m.mtl", "newmtl brick\nKd red\n");
    EXPECT_THAT(warningsOf(load(folder.write("m.obj", "mtllib m.mtl\nusemtl brik\n" + triangleObj))),
                Says("did you mean \"brick\"", "m.mtl:2"));
}

TEST(Mtl, SpecularEmissiveAndOpacityMapsShow) {
    const Folder folder;
    folder.writeImage("green.png", green);
    folder.writeImage("grey.png", {128, 128, 128});
    EXPECT_THAT(pictureOf(quadWith(folder, "Kd 0 0 0\nmap_Ks green.png")).at(0, 0), Shows(green));
    EXPECT_THAT(pictureOf(quadWith(folder, "Kd 1 0 0\nmap_Ke green.png")).at(0, 0), Shows({255, 255, 0}));
    EXPECT_THAT(pictureOf(quadWith(folder, "Kd 1 0 0\nmap_d grey.png")).at(0, 0),
                Shows(encoded(glm::mix(srgb(10, 60, 90), xAxis, 128 / 255.0f))));
}

TEST(Mtl, NormalAndBumpMapsTiltTheSurfaceTheRightWay) {
    const Folder folder;
    folder.writeImage("tilted.png", {160, 180, 239});
    const glm::vec3 normal = glm::normalize(glm::vec3{160, 180, 239} / 127.5f - 1.0f),
                    toLight = glm::normalize(glm::vec3{1, 2, 2});
    for (const char* keyword : {"norm", "map_Bump"}) {
        EXPECT_THAT(pictureOf(quadWith(folder, fmt::format("Kd 0.5\n{} tilted.png", keyword)), -toLight).at(0, 0),
                    Shows(encoded(glm::vec3{0.5f * glm::dot(normal, toLight)})));
    }
    Image ramp(16, 16);  // It rises by 8/255 a pixel towards the right and the bottom, so it faces left and up.
    for (std::size_t i = 0; i < ramp.bytes().size(); ++i)
        ramp.bytes()[i] = i % 4 == 3 ? 255 : 8 * (i / 4 % 16 + i / 64);
    saveImage(ramp, folder.path / "ramp.png");
    const float slope = 4 * 5 * 8 / 255.0f;
    EXPECT_THAT(pictureOf(quadWith(folder, "Kd 0.5\nbump -bm 5 ramp.png"), -toLight).at(0, 0),
                Shows(encoded(glm::vec3{0.5f * glm::dot(glm::normalize(glm::vec3{-slope, slope, 1}), toLight)}), 4));
}

TEST(SideFiles, AreFoundHoweverTheyAreSpeltAndDecodedOnce) {
    const Folder folder;
    folder.writeImage("Textures/Oak Wood.PNG", red);
    folder.write("source/m.mtl",
                 "newmtl m\nmap_Kd D:\\work\\oak wood.png\nmap_Ks file:///home/x/Oak%20Wood.png\nmap_Ke "
                 "..\\TEXTURES\\oak wood.png\n");
    const auto object = load(folder.write("source/m.obj", "mtllib C:\\work\\M.MTL\nusemtl m\n" + quadObj));
    EXPECT_EQ(warningsOf(object), "");
    EXPECT_EQ(Internals::report(object)->imageCount, 1U);
    EXPECT_EQ(&object[0].material.texture.image(), &object[0].material.emissiveTexture.image());
}

TEST(SideFiles, LegacyCodePagesAndSplitAccentsAreTried) {
    const std::pair<const char*, const char*> names[] = {{"\xC4\xBE.png", "木.png"},
                                                         {"\xE4\xF3\xE1.png", "дуб.png"},
                                                         {"\x95\x5C.png", "表.png"},
                                                         {"café.png", "cafe\xCC\x81.png"}};
    for (const auto& [written, onDisk] : names) {
        const Folder folder;
        folder.writeImage(onDisk, red);
        folder.writeImage("石x.png", blue);
        EXPECT_THAT(bytesAt(quadWith(folder, fmt::format("map_Kd {}", written))[0].material.texture.image(), 0, 0),
                    Shows(red))
            << onDisk;
    }
}

TEST(SideFiles, TheSearchDoesNotStrayToAnotherModelOrADevice) {
    const Folder folder;
    for (const char* name : {"wood.png", "other/wood.png", "mine/a/b/wood.png"}) folder.writeImage(name, red);
    folder.write("mine/m.mtl", "newmtl m\nmap_Kd wood.png\nmap_Ks /dev/zero\n");
    EXPECT_THAT(warningsOf(load(folder.write("mine/m.obj", "mtllib m.mtl\nusemtl m\n" + quadObj))),
                Says("\"wood.png\", which is missing", "zero\", which is missing"));
}

}  // namespace easel::test
