// Each example runs under validation, and shows something that can be worked out from its formulas.
#include "support/pictures.h"
#include "support/pretend_gpu.h"

namespace easel::test {
namespace {

// It is seen from (0, 0, 5), as `Picture::at` expects, unless the flags say otherwise.
Picture example(const std::string& name, const Words& flags = {}) {
    const Folder folder;
    Words words{BUILD_FOLDER "/bin/" + name,
                "--headless",
                "--validate",
                "--size",
                "321x241",
                "--eye=0,0,5",
                "--target=0,0,0",
                "--background",
                "10,60,90",
                "--screenshot",
                folder.path / "shot.png"};
    words.insert(words.end(), flags.begin(), flags.end());
    EXPECT_THAT(runProgram(words), FieldsAre(0, "", ""));
    return {loadImage(folder.path / "shot.png")};
}

// From so far away, every plane is as good as z = 0, at the same scale.
const Words fromAfar{"--eye=0,0,200", "--fov", "1.18660"};

void expectRefusal(const std::string& name, const char* reason) {
    EXPECT_THAT(runProgram({BUILD_FOLDER "/bin/" + name, "--headless", "--validate"}),
                FieldsAre(1, _, AllOf(Says(reason), Not(Says("VUID")))));
}

// The highest point of a column that is not the background.
float topOf(const Picture& picture, float x) {
    float y = 2.05f;
    while (y > -2 && Value(picture.at(x, y), Shows(background, 2))) y -= 0.005f;
    return y;
}

}  // namespace

TEST(Example, TriangleIsAThirdOfEachColourAtItsCentroid) {
    EXPECT_THAT(example("triangle").at(0, -0.5f), Shows(encoded(glm::vec3{1 / 3.0f}), 2));
}

TEST(Example, TexturedObjShowsTheMiddleOfItsMapAtTheFront) {
    const Image map = loadImage(SOURCE_FOLDER "/assets/globe.png");
    const glm::vec3 middle =
        (map.pixel(383, 191) + map.pixel(384, 191) + map.pixel(383, 192) + map.pixel(384, 192)) / 4.0f;
    EXPECT_THAT(example("textured_obj", {"--eye=0,1.25,5", "--target=0,1.25,0", "--fov", "2"}).at(0, 0),
                Shows(encoded(middle * (0.05f + 0.8f)), 2));
}

TEST(Example, SolarSystemCarriesItsMoonAlong) {
    const glm::vec3 moon =
        3.0f * glm::vec3{std::cos(0.5f), 0, -std::sin(0.5f)} + 0.75f * glm::vec3{std::cos(3.5f), 0, -std::sin(3.5f)};
    const Picture picture =
        example("solar_system", {"--time", "1", "--layer", "2", fmt::format("--eye={},5,{}", moon.x, moon.z),
                                 fmt::format("--target={},0,{}", moon.x, moon.z), "--fov", "4"});
    EXPECT_THAT(picture.at(0, 0), Shows({128, 255, 128}));
}

TEST(Example, CharacterRaisesItsArmToWave) {
    Words flags = fromAfar;
    flags.insert(flags.end(), {"--layer", "2", "--time", "0"});
    // The shoulder is at (-1.24, 1.02). Turned by 2.08 and 0.5 more, the hand is at about (-0.93, 1.37).
    EXPECT_NEAR(topOf(example("character", flags), -0.96f), 1.37f + 0.085f, 0.05f);
}

TEST(Example, MaterialsMirrorTheDarkGroundOnlyInMetal) {
    const Picture picture = example("materials", {"--eye=-3.45,0,200", "--target=-3.45,0,0", "--fov", "1.18660"});
    EXPECT_LT(picture.at(0, 0.9f).r, 90);
    EXPECT_GT(picture.at(0, -1.4f).r, 150);
}

TEST(Example, ToonHasBandsAndAnOutline) {
    const Picture picture = example("toon", fromAfar);
    const glm::vec3 paint{1, 0.3f, 0.1f};
    EXPECT_THAT(picture.at(-0.4f, 0.6f), Shows(encoded(paint)));
    EXPECT_THAT(picture.at(0, 0), Shows(encoded(paint * (0.15f + 0.85f * 2 / 3))));  // n.l is 0.57 there
    EXPECT_THAT(picture.at(0, -1.015f), Shows(black));
    EXPECT_NEAR(topOf(picture, 0), 1.035f, 0.02f);
}

TEST(Example, WavesRiseAsTheirSinesSay) {
    Words flags = fromAfar;
    flags.insert(flags.end(), {"--time", "0.4", "--layer", "2"});
    const Picture picture = example("waves", flags);
    for (const float x : {-1.0f, 0.0f, 1.5f})
        EXPECT_NEAR(topOf(picture, x), 0.25f * std::sin(1.5f * x - 0.8f) + 0.12f, 0.03f);
}

TEST(Example, RayMarcherFindsTheUnitSphere) {
    const Picture picture = example("ray_marcher");
    const float top = 5 * std::tan(std::asin(0.2f));
    EXPECT_THAT(picture.at(0, top + 0.03f), Shows(encoded({0.45f, 0.65f, 0.95f})));
    const float sunlight = glm::normalize(glm::vec3{-0.6f, 0.7f, 0.5f}).z;
    EXPECT_THAT(picture.at(0, 0),
                Shows(encoded(glm::vec3{0.95f, 0.25f, 0.1f} * (glm::vec3{0.45f, 0.65f, 0.95f} * 0.25f + sunlight)), 2));
    EXPECT_GT(picture.at(0, top - 0.03f).r, picture.at(0, top - 0.03f).b + 50);
}

TEST(Example, SkyboxMirrorsWhatIsBehindTheEye) {
    const glm::vec3 air = glm::mix(glm::vec3{1, 0.45f, 0.2f}, {0.06f, 0.15f, 0.55f}, std::sqrt(0.6f));
    EXPECT_THAT(example("skybox", {"--eye=0,3,4"}).at(0, 0), Shows(encoded(air), 2));
    EXPECT_THAT(example("skybox", {"--eye=0,3,4", "--target=0,6,8"}).at(0, 0), Shows(encoded(air), 2));
}

TEST(Example, ShadowMapPutsTheBallsShadowAtFortyFiveDegrees) {
    const Picture picture = example("shadow_map", {"--eye=0,5,0"});
    EXPECT_THAT(picture.at(1.6f, 0), Shows(encoded(glm::vec3{0.8f * 0.15f})));  // The ellipse ends at 1 + 0.707.
    EXPECT_THAT(picture.at(1.8f, 0), Shows(encoded(glm::vec3{0.8f * (0.15f + std::sqrt(0.5f))})));
}

TEST(Example, DeferredAddsUpItsLamps) {
    glm::vec3 light{0.02f};
    for (int i = 0; i < 48; ++i) {
        const float squared = static_cast<float>(i) + 1.5f;
        light += glm::max(glm::cos(glm::vec3{0, 2.1f, 4.2f} + static_cast<float>(i)), 0.0f) * 2.5f *
                 std::exp(-squared) / std::sqrt(squared);
    }
    EXPECT_THAT(example("deferred", {"--eye=0,5,0"}).at(0, 0), Shows(encoded(0.8f * light), 2));
}

TEST(Example, BloomFallsOffAsAGaussiansTail) {
    const Picture picture = example("bloom", {"--size", "400x400", "--background", "0,0,0"});
    const float edge =
        200 * 0.5f / (4.5f * std::tan(glm::radians(22.5f)));  // The cube's face, in pixels from the middle.
    for (const int row : {130, 122}) {
        const float tail =
            0.5f * std::erfc((200 - static_cast<float>(row) - 0.5f - std::round(edge)) / (12 * std::sqrt(2.0f)));
        EXPECT_THAT(bytesAt(picture.image, 200, row),
                    Shows(encoded(1.0f - glm::exp(-tail * glm::vec3{2, 0.4f, 0})), 3));
    }
}

TEST(Example, ParticlesMoveAndPeakAtSpeedSquaredOverTwiceGravity) {
    const auto at = [](const char* frames) {
        return example("particles", {"--eye=0,2,200", "--target=0,2,0", "--fov", "1.18660", "--frames", frames});
    };
    const Picture later = at("20");
    EXPECT_NEAR(topOf(later, 0.2f) + 2, 25 / 8.0f, 0.04f);
    EXPECT_FALSE(later == at("1"));
}

TEST(Example, TerrainReachesAPeakThatItsMeshDoesNotHave) {
    if (!driverHasAllStages()) return expectRefusal("terrain", "no tessellation stages");
    EXPECT_NEAR(topOf(example("terrain", {"--eye=0,1.8,5", "--target=0,1.8,0"}), 0), 0, 0.05f);
}

TEST(Example, NormalsStandAQuarterHigh) {
    if (!driverHasAllStages()) return expectRefusal("normals", "no geometry stage");
    const Picture picture = example("normals", {"--eye=-1.6,0,5", "--target=-1.6,0,0"});
    EXPECT_NEAR(topOf(picture, 0), 5 * std::tan(std::asin(1.25f / 5)),
                0.02f);  // the outline of a sphere of radius 1.25
}

TEST(Example, RayTracerFillsItsImage) {
    const Picture picture = example("ray_tracer", {"--frames", "16"});
    EXPECT_THAT(picture.at(0, 0), Shows(encoded(glm::vec3{0.9f, 0.15f, 0.1f} * (0.15f + 0.6f)), 2));
    EXPECT_THAT(picture.at(0, -1), Shows(black));  // not reached yet
}

TEST(Example, RawVulkanSharesTheDepthBuffer) {
    const Picture picture = example("raw_vulkan", {"--msaa", "4"});
    EXPECT_THAT(picture.at(0, 0.6f), Shows(encoded({0.25f, 0.25f, 0.5f}), 2));
    EXPECT_EQ(picture.at(0, -0.55f).r, picture.at(0, -0.55f).b);  // The grey ring is in front.
}

TEST(Example, EachHasATestAndAPictureInTheGallery) {
    const std::string gallery = readFile(SOURCE_FOLDER "/docs/examples.md"),
                      tests = readFile(SOURCE_FOLDER "/tests/example_test.cpp");
    for (const auto& entry : fs::directory_iterator(SOURCE_FOLDER "/examples")) {
        if (!entry.is_directory()) continue;
        const std::string name = entry.path().filename();
        EXPECT_THAT(tests, Says("example(\"" + name + "\""));
        EXPECT_THAT(gallery, Says("images/" + name + ".png"));
        EXPECT_EQ(loadImage(SOURCE_FOLDER "/docs/images/" + name + ".png").width(), 480);
    }
}

}  // namespace easel::test
