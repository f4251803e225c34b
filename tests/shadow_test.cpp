// Shadows on the wall z = 0. Their edges are where similar triangles put them.
#include "support/pictures.h"

namespace easel::test {
namespace {

const glm::vec3 sunlit = encoded(glm::vec3{std::sqrt(0.5f)});

Light casting(Light light) {
    light.castsShadows = true;
    return light;
}

// A card from (-2, -0.5) to (-1, 0.5) at z = 1. The sun moves its shadow 1 to the right.
Hooks cardAndWall(const Material& card = {}, float scale = 1) {
    return {[=](Scene& scene) {
        const glm::mat4 all = glm::scale(glm::vec3{scale});
        scene.add("wall", square(), Material::matte(glm::vec3{1})).transform = all * glm::scale(glm::vec3{50});
        scene.add("card", square(), card).transform =
            all * glm::translate(glm::vec3{-1.5f, 0, 1}) * glm::scale(glm::vec3{0.5f});
        scene.lights = {casting(Light::directional({1, 0, -1}))};
        scene.ambient = {};
        scene.camera = {.position = 5 * scale * zAxis, .nearPlane = scale, .farPlane = 10 * scale};
    }};
}

Hooks with(const Hooks& hooks, const std::function<void(Scene&)>& change) {
    return {[=](Scene& scene) {
        hooks.setup(scene);
        change(scene);
    }};
}

}  // namespace

TEST(Shadow, HasItsEdgeInPlaceAtAnyScale) {
    for (const float scale : {1e-4f, 1.0f, 1e4f}) {
        const Picture picture = render(cardAndWall({}, scale));
        for (const glm::vec2 inside : {glm::vec2{-0.03f, 0}, {-0.97f, 0.47f}, {-0.5f, -0.47f}})
            EXPECT_THAT(picture.at(inside.x, inside.y), Shows(black)) << scale << inside;
        for (const glm::vec2 outside : {glm::vec2{0.03f, 0}, {-1.03f, 0.47f}, {-0.5f, -0.53f}, {2, 2}})
            EXPECT_THAT(picture.at(outside.x, outside.y), Shows(sunlit)) << scale << outside;
    }
}

TEST(Shadow, IsFilteredAndLeavesNoAcne) {
    const Hooks near =
        with(cardAndWall(), [](Scene& scene) { scene.camera = {.position = 0.02f * zAxis, .nearPlane = 0.001f}; });
    const Picture edge = render(near);
    int between = 0;
    for (int x = 0; x < 201; ++x)
        between += bytesAt(edge.image, x, 80).g > 20 && bytesAt(edge.image, x, 80).g < sunlit.g - 20;
    EXPECT_GT(between, 5);

    for (const Light& light : {Light::directional({1, -0.3f, -0.2f}), Light::spot({-3, 1, 4}, {3, -1, -4})}) {
        const auto ball = [&](bool casts) {
            return render({[&](Scene& scene) {
                scene.add("ball", Mesh::sphere(96), Material::matte(glm::vec3{1})).fitToSize(3);
                scene.lights = {casts ? casting(light) : light};
            }});
        };
        const Picture shadowed = ball(true), plain = ball(false);
        for (int i = 0; i < 201 * 161; ++i)
            ASSERT_THAT(bytesAt(shadowed.image, i % 201, i / 201), Shows(bytesAt(plain.image, i % 201, i / 201), 8))
                << i;
    }
}

TEST(Shadow, StartsWhereAThingStands) {
    const Picture picture = render(with(cardAndWall(), [](Scene& scene) {
        scene["card"].transform =
            glm::translate(glm::vec3{0, 0, 0.5f}) * glm::rotate(quarterTurn, yAxis) * glm::scale(glm::vec3{0.5f});
    }));
    EXPECT_THAT(picture.at(0.03f, 0), Shows(black));
    EXPECT_THAT(picture.at(-0.03f, 0), Shows(sunlit));
}

TEST(Shadow, AMaskCastsItsShapeAndWhatIsUnlitNone) {
    Image halves(2, 1);
    halves.setPixel(1, 0, {1, 1, 1, 0});
    const Picture masked =
        render(cardAndWall({.texture = Texture(halves, {.magnify = Filter::Nearest, .minify = Filter::Nearest}),
                            .alphaMode = AlphaMode::Mask}));
    EXPECT_THAT(masked.at(-0.55f, 0), Shows(black));
    EXPECT_THAT(masked.at(-0.45f, 0), Shows(sunlit));
    EXPECT_THAT(render(cardAndWall(Material::unlit(xAxis))).at(-0.5f, 0), Shows(sunlit));
    EXPECT_THAT(render(cardAndWall({.opacity = 0.2f})).at(-0.5f, 0), Shows(sunlit));
    EXPECT_THAT(render(cardAndWall(), {"--layer", "2"}).at(-0.5f, 0), Shows({128, 128, 255}));
}

TEST(Shadow, EachOfFourLightsHasItsOwnAndAFifthIsTold) {
    const Picture picture = render(with(cardAndWall(), [](Scene& scene) {
        scene.lights = {casting(Light::point(zAxis, glm::vec3{0})),
                        casting(Light::directional({1, 0, -1}, xAxis)),
                        casting(Light::spot({-3, 0, 2}, {1, 0, -1}, yAxis, 1)),
                        casting(Light::directional({2, 1, -1}, zAxis)),
                        casting(Light::directional(-zAxis, glm::vec3{0})),
                        casting(Light::directional(-zAxis, glm::vec3{0}))};
    }));
    const auto reached = [&](float x, float y) { return glm::vec3(glm::greaterThan(picture.at(x, y), glm::vec3{10})); };
    EXPECT_THAT(reached(-0.5f, 0), IsAt({0, 0, 1}));
    EXPECT_THAT(reached(0.95f, 0), IsAt({1, 0, 1}));  // The spot's shadow is twice the card, from (-1, -1) to (1, 1).
    EXPECT_THAT(reached(1.05f, 0), IsAt({1, 1, 1}));
    EXPECT_THAT(reached(0.5f, 1.2f), IsAt({1, 1, 0}));
    EXPECT_THAT(picture.messages, Says("lights[0] casts no shadows", "make it a spot", "lights[5] casts no shadows"));
}

TEST(Shadow, ReachesPassesAndStudentsShaders) {
    const Folder folder;
    const Material shifted{
        .pipeline = createPipeline(
            {.vertex = folder.write(
                 "a.vert",
                 "#include <easel/vertex.glsl>\nvoid main() { gl_Position = projectionMatrix * viewMatrix * "
                 "modelMatrix * vec4(vertexPosition * vec3(1, 0.5, 1), 1); }"),
             .fragment = folder.write("a.frag", "out vec4 c; void main() { c = vec4(1); }")})};
    const fs::path asking =
        folder.write("b.frag",
                     "#include <easel/fragment.glsl>\nin vec3 worldPosition; out vec4 c; "
                     "void main() { c = vec4(vec3(shadowAt(0, worldPosition, vec3(0, 0, 1))), 1); }");
    Hooks hooks = with(cardAndWall(shifted), [&](Scene& scene) {
        scene["wall"][0].material.pipeline = createPipeline({.fragment = asking});
    });
    const RenderTarget target;
    hooks.draw = [&](Canvas& canvas, const Scene& scene, const Frame&) {
        canvas.pass(target).draw(scene);
        canvas.fullScreen(target.color());
    };
    const Picture picture = render(hooks, {"--frames", "3"});
    EXPECT_THAT(picture.at(-0.5f, 0.2f), Shows(black));
    EXPECT_THAT(picture.at(-0.5f, 0.3f), Shows(white));
}

}  // namespace easel::test
