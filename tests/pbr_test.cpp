// Physically based shading and the sky. Expected values come from the specifications of glTF and of PBR Neutral.
#include "scene/tangents.h"
#include "support/pictures.h"

namespace easel::test {
namespace {

constexpr float pi = glm::pi<float>();

// Appendix B, for the normal +Z.
glm::vec3 specifiedBrdf(glm::vec3 l, glm::vec3 v, const Material& m) {
    const glm::vec3 h = glm::normalize(l + v);
    const float a2 = std::pow(m.roughness, 4.0f), w = std::pow(1 - std::abs(glm::dot(v, h)), 5.0f);
    const float d = a2 / (pi * std::pow(h.z * h.z * (a2 - 1) + 1, 2.0f));
    const float vis =
        1 / (2 * (v.z * std::sqrt(a2 + (1 - a2) * l.z * l.z) + l.z * std::sqrt(a2 + (1 - a2) * v.z * v.z)));
    const glm::vec3 dielectric = glm::mix(m.diffuse / pi, glm::vec3{d * vis}, 0.04f + 0.96f * w);
    return glm::mix(dielectric, d * vis * (m.diffuse + (1.0f - m.diffuse) * w), m.metallic);
}

glm::vec3 neutral(glm::vec3 c) {
    const float x = std::min({c.r, c.g, c.b}), f = x <= 0.08f ? x - x * x / 0.16f : 0.04f;
    const float p = std::max({c.r, c.g, c.b}) - f, pn = 1 - 0.24f * 0.24f / (p + 1 - 1.52f),
                g = 1 / (0.15f * (p - pn) + 1);
    return p <= 0.76f ? c - f : (c - f) * pn / p * g + pn * (1 - g);
}

// Each direction's colour comes from `light`.
Texture panorama(const std::function<glm::vec3(glm::vec3)>& light) {
    Image image(256, 128, {0, 0, 0}, PixelFormat::Float16);
    for (int y = 0; y < 128; ++y) {
        for (int x = 0; x < 256; ++x) {
            const glm::vec2 angles = (glm::vec2(x - 128, y) + 0.5f) / 128.0f * pi;
            const float across = std::sin(angles.y);
            image.setPixel(x, y,
                           light({across * std::sin(angles.x), std::cos(angles.y), -across * std::cos(angles.x)}));
        }
    }
    return Texture(image);
}

Texture evenSky(float value) { return Texture(Image(2, 1, glm::vec3{value}, PixelFormat::Float16)); }

Texture texel(glm::vec3 value) { return Texture(Image(1, 1, value, PixelFormat::Unorm8)); }

// The middle of the square under one sun, with no sky and no tone mapping.
glm::vec3 sunlit(const Material& material, glm::vec3 toLight, glm::vec3 toEye = zAxis, const Mesh& mesh = square()) {
    return render({[&](Scene& scene) {
               scene.add("square", mesh, material);
               scene.lights = {Light::directional(-toLight, glm::vec3{0.5f})};
               scene.camera.position = 5.0f * toEye;
               scene.sky.brightness = 0;
               scene.toneMapping = false;
           }})
        .at(0, 0);
}

glm::vec3 specified(const Material& material, glm::vec3 l, glm::vec3 v = zAxis) {
    return encoded(0.5f * pi * l.z * specifiedBrdf(l, v, material));
}

glm::vec3 leaning(float radians) { return {std::sin(radians), 0, std::cos(radians)}; }

}  // namespace

TEST(Pbr, IsTheSpecificationsBrdf) {
    const glm::vec3 color{0.8f, 0.4f, 0.1f};
    for (const Material& material :
         {Material::pbr(color, 0, 0.5f), Material::pbr(color, 1, 0.7f), Material::pbr(color, 0.3f, 1)}) {
        for (const glm::vec2 angles : {glm::vec2{0, 0}, {0.9f, -0.2f}, {1.3f, -1.1f}}) {
            const glm::vec3 l = leaning(angles.x), v = leaning(angles.y);
            EXPECT_THAT(sunlit(material, l, v), Shows(specified(material, l, v))) << angles << material.metallic;
        }
    }
}

TEST(Pbr, ReadsItsMapsChannelsUndecoded) {
    Material mapped = Material::pbr(glm::vec3{1}, 1, 1);
    mapped.texture = Texture(Image(1, 1, {0.5f, 0.2f, 0.9f}));
    mapped.metallicRoughnessTexture = Texture(Image(1, 1, srgb(255, 153, 51)));
    mapped.occlusionTexture = texel({0, 1, 1});  // It has no say in direct light.
    EXPECT_THAT(sunlit(mapped, leaning(0.4f)),
                Shows(specified(Material::pbr({0.5f, 0.2f, 0.9f}, 0.2f, 0.6f), leaning(0.4f))));
}

TEST(Pbr, NormalMapsFollowGivenGeneratedOrNoTangents) {
    Material bumpy = Material::pbr(glm::vec3{1}, 0, 1);
    bumpy.normalTexture = texel({0.8f, 0.5f, 0.9f});  // (0.6, 0, 0.8)
    const auto facing = [&](glm::vec3 n, glm::vec3 l, const MeshData& mesh) {
        const glm::mat3 toNormal = glm::lookAt(n, glm::vec3{0}, {1, 2, 0});
        EXPECT_THAT(sunlit(bumpy, l, zAxis, Mesh(mesh)), Shows(specified(bumpy, toNormal * l, toNormal * zAxis), 2))
            << n;
    };
    MeshData mesh = square().data();
    facing({0.6f, 0, 0.8f}, leaning(1), mesh);
    makeTangents(mesh, mesh.texCoords);
    EXPECT_THAT(mesh.tangents, Each(glm::vec4(1, 0, 0, 1)));
    mesh.tangents.assign(4, {0, 1, 0, 1});
    facing({0, 0.6f, 0.8f}, leaning(1), mesh);

    for (glm::vec2& uv : mesh.texCoords) uv.x = 1 - uv.x;
    makeTangents(mesh, mesh.texCoords);
    EXPECT_THAT(mesh.tangents, Each(glm::vec4(-1, 0, 0, -1)));
    bumpy.normalTexture = texel({0.5f, 0.8f, 0.9f});
    facing({0, 0.6f, 0.8f}, {0, 0.8f, 0.6f}, mesh);
}

TEST(Pbr, WhiteVanishesInAFurnace) {
    const Picture picture = render({[](Scene& scene) {
        for (int i = 0; i < 9; ++i) {
            const glm::vec2 cell(i % 3, i / 3);
            scene.add(std::to_string(i), Mesh::sphere(), Material::pbr(glm::vec3{1}, cell.x / 2, cell.y / 2))
                .transform = glm::translate(glm::vec3(1.2f * (cell - 1.0f), 0));
        }
        scene.sky.panorama = evenSky(0.5f);
        scene.toneMapping = false;
    }});
    int inside = 0;
    for (int i = 0; i < 201 * 161; ++i)
        inside += Value(bytesAt(picture.image, i % 201, i / 201), Shows(encoded(glm::vec3{0.5f})));
    EXPECT_EQ(inside, picture.covered());
    EXPECT_GT(inside, 9 * 1000);
}

TEST(Pbr, OcclusionDimsTheSkyAndDaylightKeepsMetalFromBlack) {
    Material material = Material::pbr(glm::vec3{1}, 0, 1);
    material.occlusionTexture = texel({0.2f, 1, 1});
    material.occlusionStrength = 0.5f;
    EXPECT_THAT(render({[&](Scene& scene) {
                    scene.add("square", square(), material);
                    scene.sky.panorama = evenSky(1);
                    scene.toneMapping = false;
                }}).at(0, 0),
                Shows(encoded(glm::vec3{0.6f})));
    const Picture ball =
        render({[](Scene& scene) { scene.add("ball", Mesh::sphere(), Material::pbr(glm::vec3{1}, 1, 0)); }});
    EXPECT_GT(ball.at(0, -0.35f).g, 80);
    EXPECT_GT(ball.at(0, 0.2f).g, ball.at(0, -0.35f).g + 40);
}

TEST(Pbr, ExposureAndToneMappingTouchNoOtherLayer) {
    const glm::vec3 lights[] = {{0.02f, 0.01f, 0.2f}, {0.2f, 0.1f, 0.3f}, {3, 0.5f, 0.1f}};
    const Picture picture = render({[&](Scene& scene) {
        for (int i = 0; i < 3; ++i) {
            scene.add(std::to_string(i), Mesh::cube(), {.emissive = lights[i], .layer = Layer::Pbr}).transform =
                glm::translate(glm::vec3(i - 1, 1, -0.5f));
        }
        scene.add("unlit", Mesh::cube(), Material::unlit(lights[1]));
        scene.sky.brightness = 0;
        scene.exposure = 2;
    }});
    for (int i = 0; i < 3; ++i)
        EXPECT_THAT(picture.at(static_cast<float>(i) - 1, 1.2f), Shows(encoded(neutral(2.0f * lights[i]))));
    EXPECT_THAT(picture.at(0, 0), Shows(encoded(lights[1])));
}

TEST(Sky, IsMirroredSharplyAndGatheredByTheCosine) {
    const Folder folder;
    const fs::path shader = folder.write(
        "a.frag",
        "#include <easel/pbr.glsl>\nuniform vec4 ask; out vec4 c; void main() { c = vec4(skyAt(ask.xyz, ask.w), 1); }");
    const glm::vec3 ways[] = {xAxis, -xAxis, yAxis, -yAxis, zAxis, glm::normalize(glm::vec3{1, 2, -3})};
    const Picture picture = render({[&](Scene& scene) {
        scene.sky.panorama = panorama([](glm::vec3 way) { return 0.5f + 0.4f * way; });
        Material asking{.pipeline = createPipeline({.fragment = shader})};
        for (int i = 0; i < 12; ++i) {
            scene.add(std::to_string(i), square(), asking.set("ask", glm::vec4(ways[i % 6], i / 6))).transform =
                glm::scale(glm::vec3{0.25f}) * glm::translate(2.0f * glm::vec3(i % 6 - 3, i / 6, 0));
        }
    }});
    for (int i = 0; i < 6; ++i) {
        const float x = static_cast<float>(i - 3) / 2;
        EXPECT_THAT(picture.at(x, 0), Shows(encoded(0.5f + 0.4f * ways[i]), 2)) << i;
        // The cosine keeps two thirds of what varies linearly.
        EXPECT_THAT(picture.at(x, 0.5f), Shows(encoded(0.5f + 0.4f * 2 / 3 * ways[i]), 4)) << i;
    }
}

TEST(Sky, IsTheBackgroundUnlessAFlagSaysOtherwise) {
    const Folder folder;
    const Hooks hooks{[](Scene& scene) {
        scene.sky = {panorama([](glm::vec3 way) { return 0.5f + 0.4f * way; }), 0.5f, quarterTurn, true};
        scene.toneMapping = false;
        scene.add("cube", Mesh::cube(), Material::unlit(xAxis)).transform = glm::translate(-yAxis);
    }};
    ASSERT_THAT(runApp(hooks, {"--headless", "--validate", "--size", "201x161", "--screenshot", folder.path / "a.png"}),
                FieldsAre(0, _, _));
    const Picture picture{loadImage(folder.path / "a.png")};
    // A quarter turn about +Y brings what lay along +X to -Z.
    const glm::vec3 way = glm::rotate(-quarterTurn, yAxis) * glm::vec4(glm::normalize(glm::vec3{1, 1.5f, -5}), 0);
    EXPECT_THAT(picture.at(1, 1.5f), Shows(encoded(0.25f + 0.2f * way)));
    EXPECT_THAT(picture.at(0, -1), Shows(red));
    EXPECT_THAT(render(hooks).at(1, 1.5f), Shows(background));
}

TEST(Sky, ReadsRadianceFilesAndRefusesOnesCutShort) {
    const Folder folder;
    const std::string header = "#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 2 +X 8\n";
    const std::string row("\2\2\0\x08\x88\x80\x88\x40\x88\x20\x88\x85", 12);  // eight of (128, 64, 32) * 2^(133 - 136)
    EXPECT_THAT(glm::vec3(loadImage(folder.write("a.hdr", header + row + row)).pixel(7, 1)), IsAt({16, 8, 4}));
    std::string unpacked;
    for (char i = 0; i < 16; ++i) unpacked += {'\x80', i, '\x20', '\x88'};
    EXPECT_THAT(loadImage(folder.write("a.hdr", header + unpacked)).pixel(3, 1), Eq(glm::vec4{128, 11, 32, 1}));
    const std::string mixed = row.substr(0, 4) + "\x85\x80\3\1\2\3" + row.substr(6);  // five alike, and three not
    EXPECT_THAT(glm::vec3(loadImage(folder.write("a.hdr", header + row + mixed)).pixel(6, 1)), IsAt({0.25f, 8, 4}));
    EXPECT_THAT(errorOf([&] { loadImage(folder.write("c.hdr", header + row.substr(0, 4) + "\x89" + row + row)); }),
                Says("c.hdr", "damaged"));
    for (std::size_t length = 0; length < 24; ++length)
        EXPECT_THAT(errorOf([&] { loadImage(folder.write("b.hdr", header + (row + row).substr(0, length))); }),
                    Says("b.hdr", "again"));
}

TEST(Pbr, AStudentsShaderGetsTheSamePicture) {
    const Folder folder;
    const fs::path shader = folder.write(
        "a.frag",
        "#include <easel/pbr.glsl>\nin vec3 worldPosition; in vec3 worldNormal; out vec4 c; void main() { c = "
        "vec4(toneMap("
        "pbr(worldPosition, normalize(worldNormal), material.diffuse, material.metallic, material.roughness)), 1); }");
    const auto ball = [&](bool isOwn) {
        return render({[&](Scene& scene) {
            Material material = Material::pbr({0.9f, 0.5f, 0.2f}, 0.6f, 0.3f);
            if (isOwn) material.pipeline = createPipeline({.fragment = shader});
            scene.add("ball", Mesh::sphere(), material);
            scene.lights = {Light::point({1, 1, 2})};
        }});
    };
    const Picture own = ball(true), builtIn = ball(false);
    for (const float along : {-0.3f, 0.0f, 0.1f, 0.3f})
        EXPECT_THAT(own.at(along, along), Shows(builtIn.at(along, along)));
}

TEST(Light, FadesToNothingAtItsRange) {
    EXPECT_THAT(render({[](Scene& scene) {
                    scene.add("square", square(), Material::matte(glm::vec3{1}));
                    scene.ambient = {};
                    scene.lights = {{.position = 3.0f * zAxis, .range = 4}};
                }}).at(0, 0),
                Shows(encoded(glm::vec3{1 - std::pow(0.75f, 4.0f)})));
}

}  // namespace easel::test
