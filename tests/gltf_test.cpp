#include "support/models.h"
#include "support/pictures.h"

#include <draco/compression/encode.h>
#include <draco/mesh/triangle_soup_mesh_builder.h>
#include <meshoptimizer.h>
#include <webp/encode.h>

namespace easel::test {
namespace {

using Sections = std::map<std::string, std::string>;

MultiShapeObject loadGltf(const Sections& sections, const std::string& moreBytes = "") {
    return loadText(gltf(sections, moreBytes), "model.gltf");
}

std::string meshWith(const std::string& attributes, const std::string& more = "") {
    return fmt::format(R"([{{"primitives": [{{"attributes": {{"POSITION": 0 {}}} {}}}]}}])", attributes, more);
}

std::string accessor(int componentType, int count, const char* type, const std::string& more = "") {
    return fmt::format(R"({{"bufferView": 1, "componentType": {}, "count": {}, "type": "{}" {}}})", componentType,
                       count, type, more);
}

// The triangle with one material, whose texture 0 shows `image`.
Sections withMaterial(const std::string& material, const std::string& image,
                      const std::string& texture = R"({"source": 0})") {
    return {{"meshes", meshWith("", R"(, "material": 0)")},
            {"materials", "[" + material + "]"},
            {"textures", "[" + texture + "]"},
            {"images", "[" + image + "]"}};
}

const std::string textured = R"({"pbrMetallicRoughness": {"baseColorTexture": {"index": 0}}})";

std::string imageOf(std::string_view bytes) { return fmt::format(R"({{"uri": "{}"}})", dataUri(bytes)); }

std::string pngOf(const Image& image) {
    const Folder folder;
    saveImage(image, folder.path / "a.png");
    return readFile(folder.path / "a.png");
}

std::string dracoFile() {
    draco::TriangleSoupMeshBuilder builder;
    builder.Start(1);
    const glm::vec3 a{0, 0, 0}, b{4, 0, 0}, c{0, 3, 0};
    builder.SetAttributeValuesForFace(builder.AddAttribute(draco::GeometryAttribute::POSITION, 3, draco::DT_FLOAT32),
                                      draco::FaceIndex(0), &a, &b, &c);
    draco::EncoderBuffer packed;
    EXPECT_TRUE(draco::Encoder().EncodeMeshToBuffer(*builder.Finalize(), &packed).ok());
    return gltf(
        {{"extensionsRequired", R"(["KHR_draco_mesh_compression"])"},
         {"accessors",
          R"([{"componentType": 5126, "count": 3, "type": "VEC3"}, {"componentType": 5123, "count": 3, "type": "SCALAR"}])"},
         {"meshes",
          meshWith(
              "",
              R"(, "indices": 1, "extensions": {"KHR_draco_mesh_compression": {"bufferView": 1, "attributes": {"POSITION": 0}}})")}},
        {packed.data(), packed.size()});
}

std::string meshoptFile(int stride = 12) {
    const float positions[] = {0, 0, 0, 4, 0, 0, 0, 3, 0};
    std::string packed(meshopt_encodeVertexBufferBound(3, 12), '\0');
    packed.resize(
        meshopt_encodeVertexBuffer(reinterpret_cast<unsigned char*>(packed.data()), packed.size(), positions, 3, 12));
    return gltf(
        {{"extensionsRequired", R"(["EXT_meshopt_compression"])"},
         {"buffers",
          fmt::format(
              R"([{{"byteLength": {}, "uri": "{}"}}, {{"byteLength": 36, "extensions": {{"EXT_meshopt_compression": {{"fallback": true}}}}}}])",
              packed.size(), dataUri(packed))},
         {"bufferViews", fmt::format(R"([{{"buffer": 1, "byteLength": 36, "extensions": {{"EXT_meshopt_compression":
                     {{"buffer": 0, "byteLength": {}, "byteStride": {}, "count": 3, "mode": "ATTRIBUTES"}}}}}}])",
                                     packed.size(), stride)}});
}

std::string webpFile() {
    const std::uint8_t pixel[] = {0, 255, 0};
    std::uint8_t* bytes = nullptr;
    const std::size_t size = WebPEncodeLosslessRGB(pixel, 1, 1, 3, &bytes);
    const std::string image = imageOf({reinterpret_cast<char*>(bytes), size});
    WebPFree(bytes);
    return gltf(withMaterial(textured, image, R"({"extensions": {"EXT_texture_webp": {"source": 0}}})"));
}

}  // namespace

TEST(Gltf, WhatIsOutOfRangeIsRefusedByName) {
    const std::pair<Sections, const char*> files[] = {
        {{{"nodes", R"([{"mesh": 5}])"}}, "mesh 5"},
        {{{"nodes", R"([{"mesh": 0, "children": [3]}])"}}, "node 3"},
        {{{"nodes", R"([{"mesh": 0}, {"children": [2]}, {"children": [1]}])"}}, "cycle"},
        {{{"nodes", R"([{"mesh": 0, "children": [0]}])"}, {"scenes", R"([{"nodes": [0]}])"}}, "cycle"},
        {{{"nodes", R"([{"mesh": 0, "matrix": [1, 2]}])"}}, "16 numbers"},
        {{{"nodes", R"([{"mesh": 0, "scale": [1e300, 1, 1]}])"}}, "infinite"},
        {{{"scenes", R"([{"nodes": [0]}])"}, {"scene", "4"}}, "scene 4"},
        {{{"meshes", meshWith(R"(, "NORMAL": 8)")}}, "accessor 8"},
        {{{"meshes", meshWith("", R"(, "material": 2)")}}, "material 2"},
        {{{"meshes", meshWith("", R"(, "mode": 9)")}}, "mode 9"},
        {{{"meshes", meshWith("", R"(, "indices": 1)")}, {"moreAccessors", accessor(5121, 3, "SCALAR")}}, "index 3"},
        {{{"meshes", meshWith(R"(, "COLOR_0": 1)")}, {"moreAccessors", accessor(5121, 1, "VEC3")}}, "COLOR_0"},
        {{{"bufferViews", R"([{"buffer": 0, "byteOffset": 18446744073709551615, "byteLength": 36}])"}}, "past the end"},
        {{{"bufferViews", R"([{"buffer": 0, "byteLength": 36, "byteStride": 4}])"}}, "byteStride"},
        {{{"asset", R"({"version": "3.0"})"}}, "glTF 3.0"},
        {{{"nodes", "[{\n\"mesh\": NaN}]"}}, "model.gltf:8:"},
        {{{"extras", std::string(500, '[') + std::string(500, ']')}}, "nested"},
        {{{"nodes", R"([{"camera": 0}])"}}, "no triangles"}};
    for (const auto& file : files) EXPECT_THAT(errorOf([&] { loadGltf(file.first, "\1\2\3"); }), Says(file.second));
}

TEST(Gltf, EveryModeGivesItsPrimitivesAndKeepsItsFront) {
    const std::string corners = bytesOf<float>({0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0});
    const std::tuple<int, int, int> counts[] = {{0, 0, 4}, {0, 2, 0}, {0, 4, 0}, {0, 3, 0},
                                                {1, 0, 0}, {2, 0, 0}, {2, 0, 0}};
    for (int mode = 0; mode < 7; ++mode) {
        const auto object = loadGltf({{"accessors", "[" + accessor(5126, 4, "VEC3") + "]"},
                                      {"meshes", meshWith("", fmt::format(R"(, "mode": {})", mode))}},
                                     corners);
        const auto [triangles, lines, points] = counts[mode];
        EXPECT_THAT(measureWithArea(object), FieldsAre(_, triangles, lines, points, _)) << mode;
        if (mode == 5) {
            EXPECT_THAT(object[0].mesh.data().normals, Each(IsAt(zAxis)));
        }
    }
}

TEST(Gltf, QuantizedNumbersAreScaledAsTheSpecificationSays) {
    const auto highest = [](int type, const std::string& bytes, const char* normalized) {
        return loadGltf({{"accessors", "[" + accessor(type, 1, "VEC3", normalized) + "]"},
                         {"meshes", meshWith("", R"(, "mode": 0)")}},
                        bytes)
            .bounds()
            .max;
    };
    const char* normalized = R"(, "normalized": true)";
    EXPECT_THAT(highest(5120, bytesOf<std::int8_t>({-128, 127, 0}), normalized), IsAt({-1, 1, 0}));
    EXPECT_THAT(highest(5121, bytesOf<std::uint8_t>({51, 255, 0}), normalized), IsAt({0.2, 1, 0}));
    EXPECT_THAT(highest(5122, bytesOf<std::int16_t>({-32768, 32767, 0}), normalized), IsAt({-1, 1, 0}));
    EXPECT_THAT(highest(5123, bytesOf<std::uint16_t>({7, 60000, 0}), ""), IsAt({7, 60000, 0}));
}

TEST(Gltf, SparseIndicesNeedNoBufferView) {
    const auto object = loadGltf({{"meshes", meshWith("", R"(, "indices": 1)")},
                                  {"moreAccessors", R"({"componentType": 5121, "count": 3, "type": "SCALAR",
        "sparse": {"count": 2, "indices": {"bufferView": 1, "componentType": 5121}, "values": {"bufferView": 1, "byteOffset": 2}}})"}},
                                 "\1\2\2\1");
    EXPECT_THAT(object[0].mesh.data().normals, AllOf(SizeIs(3), Each(IsAt(-zAxis))));
}

TEST(Gltf, InstancesShareTheirMesh) {
    const auto object =
        loadGltf({{"moreAccessors", accessor(5126, 2, "VEC3")}, {"nodes", R"([{"mesh": 0, "scale": [2, 2, 2],
        "extensions": {"EXT_mesh_gpu_instancing": {"attributes": {"TRANSLATION": 1}}}}])"}},
                 bytesOf<float>({0, 0, 1, 0, 0, 5}));
    EXPECT_THAT(measureWithArea(object), FieldsAre(3, 2, 0, 0, DoubleEq(4)));
    EXPECT_THAT(object.bounds(), FieldsAre(IsAt({0, 0, 2}), IsAt({2, 2, 10})));
}

TEST(Gltf, MaterialsAndSamplersCarryOver) {
    Sections sections = withMaterial(
        R"({"alphaMode": "MASK", "alphaCutoff": 0.25, "doubleSided": true, "extensions": {"KHR_materials_unlit": {},
        "KHR_materials_pbrSpecularGlossiness": {"diffuseFactor": [1, 0.5, 0, 0.75], "diffuseTexture": {"index": 0, "extensions":
        {"KHR_texture_transform": {"offset": [0, 1], "rotation": 1.57079633, "scale": [0.5, 0.5]}}}}}})",
        imageOf(pngOf(Image(1, 1))), R"({"source": 0, "sampler": 0})");
    sections["samplers"] = R"([{"wrapS": 33071, "wrapT": 33648, "magFilter": 9728, "minFilter": 9729}])";
    const Material material = loadGltf(sections)[0].material;
    EXPECT_THAT(material.diffuse, IsAt({1, 0.5, 0}));
    EXPECT_THAT(
        std::tie(material.opacity, material.alphaMode, material.alphaCutoff, material.doubleSided, material.layer),
        FieldsAre(0.75f, AlphaMode::Mask, 0.25f, true, Layer::Unlit));
    EXPECT_THAT(material.texture.settings(),
                FieldsAre(Wrap::Clamp, Wrap::Mirror, Filter::Nearest, Filter::Linear, false, false, _, false));
    // The extension's own example: the lower left quarter, turned.
    EXPECT_THAT(material.texture.settings().transform * glm::vec3(1, 0, 1), IsAt({0, 0.5, 1}));
    EXPECT_THAT(material.texture.settings().transform * glm::vec3(0, 1, 1), IsAt({0.5, 1, 1}));
}

TEST(Gltf, TheSecondUvSetAndVertexColoursShow) {
    Sections sections = withMaterial(
        R"({"pbrMetallicRoughness": {"baseColorTexture": {"index": 0, "texCoord": 1}}, "extensions": {"KHR_materials_unlit": {}}})",
        imageOf(pngOf(quadrants().image())));
    sections["meshes"] = meshWith(R"(, "TEXCOORD_0": 1, "TEXCOORD_1": 2, "COLOR_0": 3)", R"(, "material": 0)");
    sections["moreAccessors"] = accessor(5126, 3, "VEC2") + "," + accessor(5126, 3, "VEC2", R"(, "byteOffset": 24)") +
                                "," + accessor(5126, 3, "VEC3", R"(, "byteOffset": 48)");
    const auto object = loadGltf(sections, bytesOf(std::vector(6, 0.25f)) + bytesOf(std::vector(6, 0.75f)) +
                                               bytesOf(std::vector(3, glm::vec3{0, 0.5f, 1})));
    EXPECT_THAT(render({[&](Scene& scene) { scene.add(object); }}).at(0.2f, 0.2f), Shows(encoded({0, 0.5f, 1})));
}

TEST(Gltf, OneBadImageIsAStandInAndNoMore) {
    for (const std::string& image : {imageOf("not an image"), std::string(R"({"bufferView": 9})"), std::string("{}"),
                                     std::string(R"({"uri": "data:image/png;base64,!!"})")}) {
        EXPECT_THAT(warningsOf(loadGltf(withMaterial(textured, image))), Says("stand-in")) << image;
    }
}

TEST(Gltf, Ktx2UsesItsFallbackOrElseAStandIn) {
    const std::string images = imageOf("\xABKTX 20\xBB\r\n\x1A\n") + "," + imageOf(pngOf(Image(1, 1)));
    EXPECT_EQ(warningsOf(loadGltf(withMaterial(
                  textured, images, R"({"source": 1, "extensions": {"KHR_texture_basisu": {"source": 0}}})"))),
              "");
    EXPECT_THAT(warningsOf(loadGltf(
                    withMaterial(textured, images, R"({"extensions": {"KHR_texture_basisu": {"source": 0}}})"))),
                Says("KTX", "PNG"));
}

TEST(Gltf, SideFilesAreNotTakenFromTheWorkingDirectory) {
    const Folder here, there;
    const fs::path before = fs::current_path();
    fs::current_path(here.write("a.bin", std::string(36, 'x')).parent_path());
    EXPECT_THAT(errorOf([&] {
                    load(there.write("m.gltf", gltf({{"buffers", R"([{"byteLength": 36, "uri": "a.bin"}])"}})));
                }),
                Says("a.bin", "missing"));
    fs::current_path(before);
}

TEST(Gltf, DracoMeshoptAndWebpAreDecoded) {
    EXPECT_THAT(measureWithArea(loadText(dracoFile(), "a.gltf")), FieldsAre(3, 1, 0, 0, DoubleEq(6)));
    EXPECT_THAT(measureWithArea(loadText(meshoptFile(), "a.gltf")), FieldsAre(3, 1, 0, 0, DoubleEq(6)));
    EXPECT_THAT(errorOf([] { loadText(meshoptFile(13), "a.gltf"); }), Says("meshopt", "byteStride"));
    EXPECT_THAT(bytesAt(loadText(webpFile(), "a.gltf")[0].material.texture.image(), 0, 0), Shows(green));
}

TEST(OptionalLibraries, WithoutOneItsPackageIsNamed) {
    const Folder folder;
    const auto loadBare = [](const fs::path& file) {
        return runProgram({BUILD_FOLDER "/tests/easel_without_optionals", file});
    };
    EXPECT_THAT(loadBare(folder.write("a.gltf", dracoFile())), FieldsAre(1, _, Says("libdraco-dev")));
    EXPECT_THAT(loadBare(folder.write("b.gltf", meshoptFile())), FieldsAre(1, _, Says("libmeshoptimizer-dev")));
    EXPECT_THAT(loadBare(folder.write("c.gltf", webpFile())), FieldsAre(0, _, Says("libwebp-dev")));
    EXPECT_THAT(loadBare(SOURCE_FOLDER "/tests/models/scene.fbx"), FieldsAre(1, _, Says("libassimp-dev")));
}

}  // namespace easel::test
