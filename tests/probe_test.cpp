#include "explain/probe.h"

#include "app/graphics.h"
#include "support/pictures.h"

namespace easel::test {
namespace {

// The camera's rays meet the plane z = 0 at this spacing, in a picture 161 high.
const float perPixel = 2 * 5 * std::tan(glm::radians(22.5f)) / 161;

struct Probe : Test {
    const Options options{.headless = true, .validate = true};
    const int messagesBefore = gpu::validationMessageCount();
    Folder folder;
    Graphics graphics{{}, options};
    Scene scene;
    FrameRequests requests;

    void TearDown() override { EXPECT_EQ(gpu::validationMessageCount(), messagesBefore); }

    // At so many pixels to the right of the middle, and above it.
    ProbeResult at(int right, int up, const std::function<void(Canvas&)>& draw = {}) {
        requests.keepsObjects = true;
        Canvas& canvas = requests.begin(scene);
        requests.size = {201, 161};
        draw ? draw(canvas) : canvas.draw(scene);
        graphics.renderer().render(requests);
        return probe(requests, graphics.renderer(), {100 + right, 80 - up});
    }
};

}  // namespace

TEST_F(Probe, FindsAMeshWhereItsMorphHasPutIt) {
    MeshData data = square().data();
    data.morphTargets = {{"aside", std::vector(4, 2.0f * xAxis)}};
    scene.add("sheet", Mesh(data), Material::pbr(xAxis, 0, 1))[0].morphWeights = {1};
    EXPECT_FALSE(at(0, 0).surface);
    EXPECT_THAT(at(80, 0).surface.value().position, IsAt({80 * perPixel, 0, 0}, 1e-3f));
}

TEST_F(Probe, GivesAllAboutAPixel) {
    auto& board = scene.add("board", Mesh::cube());
    board[0].transform = glm::translate(-3.0f * zAxis);
    board.addShape("face", square(), Material::unlit(srgb(200, 120, 40)));
    const ProbeResult result = at(-20, 10);
    const glm::vec3 place{-20 * perPixel, 10 * perPixel, 0};
    EXPECT_THAT(result,
                FieldsAre(_, glm::ivec3(200, 120, 40), _, "board", "face", 1, Optional(_), FloatNear(5, 1e-3f)));
    const SurfacePoint surface = result.surface.value();
    EXPECT_EQ(surface.primitive, 1);
    EXPECT_THAT(surface.position, IsAt(place, 1e-3f));
    EXPECT_THAT(surface.normal, IsAt(zAxis));
    EXPECT_THAT(glm::vec3(surface.texCoord, 0), IsAt({(1 + place.x) / 2, (1 - place.y) / 2, 0}, 1e-3f));
    EXPECT_NEAR(surface.depth, 1000 / 999.9 * (1 - 0.1 / 5), 1e-6);
    EXPECT_TRUE(surface.isFront);
    EXPECT_EQ(at(20, -10).surface.value().primitive, 0);
    EXPECT_THAT(at(90, 0), FieldsAre(_, _, "", "", "", _, Eq(std::nullopt), _));
}

TEST_F(Probe, FindsOneTriangleAmongThousands) {
    MeshData strips;
    constexpr int count = 3000;
    for (int i = 0; i < count; ++i) {
        const float left = (static_cast<float>(i) - 2500.5f) * perPixel;
        strips.positions.insert(strips.positions.end(),
                                {{left, -1, 0}, {left + perPixel, -1, 0}, {left + perPixel / 2, 3, 0}});
    }
    scene.add("comb", Mesh(strips));
    for (const int right : {-77, 0, 31}) EXPECT_EQ(at(right, 0).surface.value().primitive, 2500 + right);
}

TEST_F(Probe, FollowsAStudentsVertexStageAndSeesThroughItsHoles) {
    const Pipeline own = createPipeline(
        {.vertex = folder.write(
             "a.vert",
             "#include <easel/vertex.glsl>\nout float z; void main() { z = vertexPosition.z; gl_Position = "
             "projectionMatrix * viewMatrix * vec4(vertexPosition + vec3(0, 0, 1), 1); }"),
         .fragment = folder.write("a.frag",
                                  "in float z; out vec4 c; void main() { c = vec4(0, 1, 0, 1); "
                                  "if (gl_FragCoord.x > 105.0 || (gl_FragCoord.x > 95.0 && z > 0.0)) discard; }")});
    scene.add("wall", square()).transform = glm::translate(-zAxis);
    scene.add("moved", Mesh::cube(), {.pipeline = own});
    EXPECT_NEAR(at(-10, 0).surface.value().position.z, 1.5f, 1e-3f);
    EXPECT_EQ(at(-10, 0).color, glm::ivec3(0, 255, 0));
    const SurfacePoint inside = at(0, 3).surface.value();
    EXPECT_THAT(inside, FieldsAre(_, Field(&glm::vec3::z, FloatNear(0.5f, 1e-3f)), IsAt(-zAxis), _, _, false));
    EXPECT_EQ(at(10, 0).object, "wall");
}

TEST_F(Probe, GivesFaceNormalsAfterASpirvStage) {
    const fs::path spirv = folder.path / "a.spv";
    runProgram({GLSLANG_PROGRAM, "-V", "-o", spirv, folder.write("a.vert", R"(#version 450
        layout(location = 0) in vec3 p; layout(binding = 0) uniform M { mat4 viewMatrix, projectionMatrix; };
        void main() { gl_Position = projectionMatrix * viewMatrix * vec4(p.xy, -p.x, 1); })")});
    scene.add("slope", square(),
              {.pipeline = createPipeline(
                   {.vertex = spirv, .fragment = folder.write("a.frag", "out vec4 c; void main() { c = vec4(1); }")})});
    EXPECT_THAT(at(15, -22).surface.value().normal, IsAt(glm::normalize(xAxis + zAxis), 0.01f));
}

TEST_F(Probe, SeesGlassButNotWhatIsClearOrAPostProcess) {
    scene.add("wall", square());
    auto& pane = scene.add("pane", square(), {.opacity = 0.5f});
    pane.transform = glm::translate(zAxis);
    EXPECT_EQ(at(0, 5).object, "pane");
    pane[0].material.opacity = 0;
    EXPECT_EQ(at(0, 5).object, "wall");
    const RenderTarget half({.scale = 0.5f});
    EXPECT_EQ(at(0, 5,
                 [&](Canvas& canvas) {
                     canvas.pass(half).draw(scene);
                     canvas.fullScreen(half.color());
                 })
                  .object,
              "wall");
}

}  // namespace easel::test
