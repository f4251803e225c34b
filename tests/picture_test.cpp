#include "support/pictures.h"

namespace easel::test {
namespace {

Hooks squareOf(const Material& material, const glm::mat4& matrix = glm::mat4{1}) {
    return {[=](Scene& scene) { scene.add("square", square(), material).transform = matrix; }};
}

Material glass(const glm::vec3& color) {
    Material material = Material::unlit(color);
    material.opacity = 0.5f;
    return material;
}

// A white, matte wall that fills the view.
Picture wallUnder(const std::vector<Light>& lights, Material material = Material::matte(glm::vec3{1})) {
    return render({[&](Scene& scene) {
        scene.add("wall", square(), material).transform = glm::scale(glm::vec3{3});
        scene.ambient = {};
        scene.lights = lights;
    }});
}

}  // namespace

TEST(Layers, EachShowsWhatTheDesignSays) {
    const Hooks hooks = squareOf({.diffuse = glm::vec3{0.5f}, .specular = {}, .ambient = {}, .texture = quadrants()});
    const auto topLeftIn = [&](const char* layer) { return render(hooks, {"--layer", layer}).at(-0.5f, 0.5f); };
    EXPECT_THAT(topLeftIn("1"), Shows(encoded(glm::vec3{0.5f})));
    EXPECT_THAT(topLeftIn("normals"), Shows({128, 128, 255}, 0));
    EXPECT_THAT(topLeftIn("texcoords"), Shows({64, 64, 0}, 2));
    EXPECT_THAT(topLeftIn("texture"), Shows(red));
    EXPECT_THAT(topLeftIn("5"), Shows(encoded({0.5f, 0, 0})));
    EXPECT_THAT(topLeftIn("own"), Shows(encoded({0.5f, 0, 0})));
}

TEST(Layers, AMaterialHasItsOwnUnlessOneIsHeld) {
    const Hooks hooks = squareOf({.texture = quadrants(), .layer = Layer::Normals});
    EXPECT_THAT(render(hooks).at(0.5f, 0.5f), Shows({128, 128, 255}));
    EXPECT_THAT(render(hooks, {"--layer", "4"}).at(0.5f, 0.5f), Shows(green));
}

TEST(Layers, WithNoTextureThereIsAChecker) {
    const Picture picture = render(squareOf({}), {"--layer", "4"});
    EXPECT_GT(glm::distance(picture.at(0.1f, 0.1f), picture.at(0.35f, 0.1f)), 100);
    EXPECT_EQ(picture.at(0.1f, 0.1f), picture.at(0.35f, 0.35f));
}

TEST(Layers, DepthIsLinearShapesDifferAndFacingTellsBackFromFront) {
    const Hooks hooks{[](Scene& scene) {
        const Mesh mesh = square();
        for (const float x : {-1.0f, 0.0f, 1.0f}) {  // at distances 3, 5 and 7, the last turned away
            const float scale = 1 + 0.4f * x;
            scene.add(std::to_string(x), mesh, {.doubleSided = false}).transform =
                glm::translate(glm::vec3{x * scale, 0, -2 * x}) * glm::scale(glm::vec3{0.3f});
        }
        scene.add("back", mesh, {.doubleSided = false}).transform =
            glm::translate(1.5f * yAxis) * glm::rotate(2 * quarterTurn, yAxis) * glm::scale(glm::vec3{0.3f});
    }};
    const Picture depth = render(hooks, {"--layer", "depth"}), shapes = render(hooks, {"--layer", "shapes"}),
                  facing = render(hooks, {"--layer", "facing"});
    EXPECT_NEAR(depth.at(0, 0).r, (depth.at(-1, 0).r + depth.at(1, 0).r) / 2, 1);
    EXPECT_GT(depth.at(1, 0).r - depth.at(-1, 0).r, 240);
    EXPECT_GT(
        std::min(glm::distance(shapes.at(0, 0), shapes.at(1, 0)), glm::distance(shapes.at(0, 0), shapes.at(-1, 0))),
        60);
    EXPECT_GT(facing.at(0, 0).b, 2 * facing.at(0, 0).r);
    EXPECT_GT(facing.at(0, 1.5f).r, 2 * facing.at(0, 1.5f).b);
    EXPECT_THAT(shapes.at(0, 1.5f), Shows(background));
}

TEST(Layers, TheWireframeIsEdgesOnly) {
    const Picture picture = render(squareOf(Material::unlit(xAxis)), {"--wireframe"});
    EXPECT_NEAR(picture.covered(), 5 * 78, 12);  // Four sides and a diagonal, each 78 pixels long.
    EXPECT_THAT(picture.at(0.5f, -0.5f), Shows(background));
}

TEST(Lighting, FollowsBlinnPhong) {
    const glm::vec3 lamp{1, 1, 2}, point{0.5f, 0, 0}, toLamp = glm::normalize(lamp - point);
    const float highlight = std::pow(glm::normalize(toLamp + glm::normalize(5.0f * zAxis - point)).z, 10.0f);
    const Material material{
        .diffuse = {0.5f, 0.2f, 0}, .specular = glm::vec3{0.3f}, .emissive = {0, 0, 0.1f}, .shininess = 10};
    EXPECT_THAT(wallUnder({Light::point(lamp)}, material).at(point.x, point.y),
                Shows(encoded(material.emissive + material.diffuse * toLamp.z + material.specular * highlight), 2));
    EXPECT_THAT(wallUnder({Light::point({0, 0, -0.1f})}, material).at(0, 0), Shows(encoded(material.emissive)));
}

TEST(Lighting, ASpotEndsAtItsCone) {
    const Picture picture = wallUnder({Light::spot(2.0f * zAxis, -zAxis, glm::vec3{1}, std::atan(0.5f))});
    EXPECT_THAT(picture.at(0.6f, 0), Shows(encoded(glm::vec3{2 / std::hypot(2.0f, 0.6f)}), 2));
    EXPECT_THAT(picture.at(1.05f, 0), Shows(black));
}

TEST(Lighting, FallsOffOnlyWhenAsked) {
    Light light = Light::point(2.0f * zAxis);
    EXPECT_THAT(wallUnder({light}).at(0, 0), Shows(white));
    light.attenuation = {1, 0.5f, 0.5f};
    EXPECT_THAT(wallUnder({light}).at(0, 0), Shows(encoded(glm::vec3{0.25f})));
}

TEST(Lighting, ThirtyTwoLightsAddUpAndMoreAreReported) {
    const Picture picture = wallUnder(std::vector(40, Light::directional(-zAxis, glm::vec3{0.01f})));
    EXPECT_THAT(picture.at(0, 0), Shows(encoded(glm::vec3{0.32f})));
    EXPECT_THAT(picture.messages, Says("more than 32 lights"));
}

TEST(Lighting, BackFacesAndMirroredShapesAreLit) {
    const Material chalk = Material::matte(glm::vec3{0.5f});
    const glm::vec3 lit = encoded(glm::vec3{0.5f + 0.5f * 0.1f});
    EXPECT_THAT(render(squareOf(chalk, glm::rotate(2 * quarterTurn, yAxis))).at(0, 0), Shows(lit));
    Material oneSided = chalk;
    oneSided.doubleSided = false;
    EXPECT_THAT(render(squareOf(oneSided, glm::scale(glm::vec3{-1, 1, 1}))).at(0, 0), Shows(lit));
}

TEST(Alpha, BlendsFromBackToFrontWhateverTheOrderAdded) {
    const Picture picture = render({[](Scene& scene) {
        scene.add("near", square(), glass(xAxis)).transform = glm::translate(zAxis);
        scene.add("middle", square(), glass(yAxis));
        scene.add("far", square(), Material::unlit(zAxis)).transform = glm::translate(-zAxis);
    }});
    EXPECT_THAT(picture.at(0, 0), Shows(encoded({0.5f, 0.25f, 0.25f})));
}

TEST(Alpha, AMaskCutsHolesThatHideNothing) {
    Image image(2, 1, {1, 0, 0, 0.6f});
    image.setPixel(1, 0, {1, 0, 0, 0.4f});
    Material leaf = Material::unlit(glm::vec3{1});
    leaf.texture = Texture(image, {.magnify = Filter::Nearest});
    leaf.alphaMode = AlphaMode::Mask;
    const Picture picture = render({[&](Scene& scene) {
        scene.add("leaf", square(), leaf);
        scene.add("behind", square(), Material::unlit(yAxis)).transform = glm::translate(-zAxis);
    }});
    EXPECT_THAT(picture.at(-0.5f, 0), Shows(red));
    EXPECT_THAT(picture.at(0.5f, 0), Shows(green));
}

TEST(Textures, MipmapsAverageInLinearLight) {
    Image checker(512, 512);
    for (int i = 0; i < 512 * 512; ++i)
        checker.setPixel(i % 512, i / 512, glm::vec3(static_cast<float>((i + i / 512) % 2)));
    EXPECT_THAT(render(squareOf({.texture = Texture(checker)}), {"--layer", "4"}).at(0.3f, 0.2f),
                Shows(encoded(glm::vec3{0.5f}), 2));
}

TEST(Textures, OneLargerThanTheStagingBufferArrivesWhole) {
    Image large(4096, 2200, {1, 0, 0});
    for (int y = 2100; y < 2200; ++y) {
        for (int x = 0; x < 400; ++x) large.setPixel(x, y, {0, 0, 1});
    }
    const Picture picture = render(squareOf({.texture = Texture(large, {.mipmaps = false})}), {"--layer", "4"});
    EXPECT_THAT(picture.at(-0.9f, -0.96f), Shows(blue));
    EXPECT_THAT(picture.at(0, 0), Shows(red));
}

TEST(Canvas, DrawsLinesPointsAndTheMaterialOfTheMoment) {
    const Mesh dot({.positions = {{-1, 1, 0}}, .colors = {{0, 1, 0}}, .topology = Topology::Points});
    const Picture picture = render({.draw = [&](Canvas& canvas, const Scene&, const Frame&) {
        canvas.line({-2, 0, 0}, {-1, 0, 0}, zAxis);
        canvas.draw(dot, glm::mat4{1}, {.diffuse = glm::vec3{1}});
        Material material = Material::unlit(xAxis);
        canvas.draw(square(), glm::translate(xAxis) * glm::scale(glm::vec3{0.2f}), material);
        material.diffuse = yAxis;
    }});
    EXPECT_THAT(picture.at(-1.5f, 0), Shows(blue));
    EXPECT_THAT(picture.at(-1, 1), Shows(green));
    EXPECT_THAT(picture.at(1, 0), Shows(red));
}

TEST(Frames, AnythingMayChangeWhileFramesAreInFlight) {
    for (const char* threads : {"1", "4"}) {
        const Picture picture =
            render({[](Scene& scene) { scene.add("growing", square(), Material::unlit(xAxis)); },
                    [](Scene& scene, const Frame& frame) {
                        scene["growing"][0].mesh.update(frame.index < 11 ? Mesh::sphere(8 + frame.index / 3).data()
                                                                         : square().data());
                        for (int i = 0; i < 40; ++i) {
                            if (frame.index > 0) scene.remove(std::to_string(i));
                            scene.add(std::to_string(i), Mesh::cube(), {.texture = quadrants()}).transform =
                                glm::translate(-3.0f * zAxis);
                        }
                    }},
                   {"--frames", "12", "--threads", threads});
        EXPECT_THAT(picture.at(0.9f, 0.9f), Shows(red));
    }
}

TEST(Frames, ThePictureIsTheSameOnAnyNumberOfThreads) {
    const Hooks hooks{[](Scene& scene) {
        for (int i = 0; i < 200; ++i) {  // All in one plane, so that any change of order shows.
            const glm::vec3 color = glm::vec3(i % 5, i % 7, i % 3) / 6.0f;
            scene.add(std::to_string(i), square(), i % 3 ? Material::unlit(color) : glass(color)).transform =
                glm::translate(color - 0.5f * xAxis - color.z * zAxis);
        }
    }};
    const Picture one = render(hooks, {"--threads", "1"});
    EXPECT_GT(one.covered(), 6000);
    for (const char* threads : {"2", "8"}) EXPECT_TRUE(render(hooks, {"--threads", threads}) == one);
}

TEST(Frames, MultisamplingBlendsAnEdge) {
    // The square's right edge runs down the middle of the middle column of pixels.
    const Picture picture = render(squareOf(Material::unlit(glm::vec3{1}), glm::translate(-xAxis)),
                                   {"--msaa", "4", "--background", "0,0,0"});
    EXPECT_THAT(picture.at(0, 0),
                AnyOf(Shows(encoded(glm::vec3{0.5f}), 2), Shows(glm::vec3{128}, 2)));  // Vulkan allows either average.
}

TEST(Frames, AStudentsOwnMatricesGiveAnUprightPicture) {
    const Picture picture = render({[](Scene& scene) {
        scene.add("square", square(), {.texture = quadrants(), .layer = Layer::Texture, .doubleSided = false});
        scene.camera.position = {9, 9, 9};
        scene.camera.view = glm::lookAt(5.0f * zAxis, {}, yAxis);
        scene.camera.projection = glm::ortho(-1.0f, 1.0f, -1.0f, 1.0f, 1.0f, 9.0f);
    }});
    EXPECT_THAT(bytesAt(picture.image, 1, 1), Shows(red));
    EXPECT_THAT(bytesAt(picture.image, 1, 159), Shows(blue));
}

}  // namespace easel::test
