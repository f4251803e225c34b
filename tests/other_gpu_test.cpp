// What real GPUs have, and CPU drivers do not: each fallback is forced here.
#include "grading/compare_pictures.h"
#include "support/busy_scene.h"
#include "support/desktop.h"
#include "support/pretend_gpu.h"

namespace easel::test {
namespace {

struct OtherGpu : Test {
    void expectTheUsualPicture(const std::function<void(PretendGpu&)>& change,
                               const std::set<std::string>& seen = {}) const {
        const Hooks hooks = busyScene(folder);
        const Words flags{"--frames", "3", "--no-anisotropy", "--profile", folder.path / "p.csv"};
        const Picture usual = render(hooks, flags);
        PretendGpu gpu;
        change(gpu);
        const grading::PictureComparison result = grading::comparePictures(render(hooks, flags).image, usual.image, {});
        EXPECT_TRUE(result.matches) << result.message;
        EXPECT_EQ(gpu.seen, seen);
    }
    Hooks squareIn(PolygonMode mode) const {
        const Pipeline pipeline =
            createPipeline({.fragment = folder.write("a.frag", "out vec4 c; void main() { c = vec4(1, 0, 0, 1); }"),
                            .polygonMode = mode});
        return {[=](Scene& scene) { scene.add("square", square(), {.pipeline = pipeline}); }};
    }
    const Folder folder;
};

}  // namespace

TEST_F(OtherGpu, WithMemoryOfItsOwnThatNeedsFlushing) {
    expectTheUsualPicture([](PretendGpu& gpu) { gpu.hasOwnMemory = true; }, {"flush", "invalidate"});
}

TEST_F(OtherGpu, WhoseOwnMemoryIsFull) {
    expectTheUsualPicture([](PretendGpu& gpu) { gpu.hasOwnMemory = gpu.ownMemoryIsFull = true; },
                          {"flush", "invalidate"});
}

TEST_F(OtherGpu, WithTheLeastThatVulkanAllows) {
    expectTheUsualPicture([](PretendGpu& gpu) {
        gpu.hasLeastLimits = true;
        gpu.lacks = {VK_FORMAT_D32_SFLOAT, VK_FORMAT_X8_D24_UNORM_PACK32};
    });
    PretendGpu gpu;
    gpu.hasLeastLimits = true;
    const Picture picture = render(
        {[](Scene& scene) {
            scene.add("square", square(),
                      {.diffuse = glm::vec3{1}, .texture = Texture(Image(5000, 2, xAxis)), .layer = Layer::Unlit});
        }},
        {"--msaa", "8"});
    EXPECT_THAT(picture.at(0, 0), Shows(red));
    EXPECT_THAT(picture.messages, Says("4096 a side", "cannot do --msaa 8, so 4"));
    EXPECT_THAT(runApp({}, {"--headless", "--size", "5000x10"}), FieldsAre(1, _, Says("within 4096")));
}

TEST_F(OtherGpu, WithNoOptionalFeature) {
    PretendGpu gpu;
    gpu.hasNoFeatures = true;
    const Picture picture = render({[](Scene& scene) { scene.add("square", square(), Material::unlit(xAxis)); }},
                                   {"--profile", folder.path / "p.csv"});
    EXPECT_THAT(picture.at(0, 0), Shows(red));
    EXPECT_THAT(runApp(busyScene(folder), {"--headless", "--validate"}),
                FieldsAre(1, _, AllOf(Says("tint.frag", "readonly"), Not(Says("VUID")))));
}

TEST_F(OtherGpu, ThatLacksAStageSaysSoByName) {
    PretendGpu gpu;
    gpu.hasNoFeatures = true;
    const auto fragment = folder.write("a.frag", "out vec4 c; void main() { c = vec4(1); }");
    const auto run = [&](const PipelineSettings& settings) {
        return runApp({[&](Scene& scene) { scene.add("square", square(), {.pipeline = createPipeline(settings)}); }},
                      {"--headless", "--validate"});
    };
    const std::string main = " void main() { gl_Position = gl_in[0].gl_Position; }";
    EXPECT_THAT(run({.geometry = folder.write("a.geom",
                                              "layout(triangles) in; layout(line_strip, max_vertices = 2) out;" + main),
                     .fragment = fragment}),
                FieldsAre(1, _, Says("no geometry stage")));
    EXPECT_THAT(run({.tessControl =
                         folder.write("a.tesc", "layout(vertices = 3) out; void main() { gl_TessLevelInner[0] = 1; }"),
                     .tessEvaluation = folder.write("a.tese", "layout(triangles) in;" + main),
                     .fragment = fragment}),
                FieldsAre(1, _, Says("no tessellation")));
}

TEST_F(OtherGpu, WithoutDoublesNamesThem) {
    PretendGpu gpu;
    gpu.hasNoFeatures = true;
    const auto fragment = folder.write(
        "deep.frag", "#version 450\nout vec4 c; void main() { c = vec4(double(gl_FragCoord.x) / 3.0lf); }");
    EXPECT_THAT(runApp({[&](Scene& scene) {
                           scene.add("square", square(), {.pipeline = createPipeline({.fragment = fragment})});
                       }},
                       {"--headless", "--validate"}),
                FieldsAre(1, _, AllOf(Says("deep.frag", "double"), Not(Says("VUID")))));
}

TEST_F(OtherGpu, AColourWithNoAlphaIsOpaque) {
    const auto fragment = folder.write("rgb.frag", "out vec3 c; void main() { c = vec3(1, 0, 0); }");
    for (const Blend blend : {Blend::Alpha, Blend::Add}) {
        const Picture picture = render({[&](Scene& scene) {
            scene.add("square", square(), {.pipeline = createPipeline({.fragment = fragment, .blend = blend})});
        }});
        EXPECT_THAT(picture.at(0, 0), Shows(blend == Blend::Add ? glm::max(red, background) : red));
    }
}

TEST_F(OtherGpu, PointsOfAGeometryStageAreOnePixelWide) {
    const PipelineSettings settings{
        .vertex = folder.write("a.vert", "in vec3 p; void main() { gl_Position = vec4(p * 0.3 + 0.2, 1); }"),
        .geometry = folder.write("a.geom",
                                 "layout(points) in; layout(points, max_vertices = 1) out;\n"
                                 "void main() { gl_Position = gl_in[0].gl_Position; EmitVertex(); }"),
        .fragment = folder.write("a.frag", "out vec4 c; void main() { c = vec4(1); }")};
    const Hooks hooks{[&](Scene& scene) {
        scene.add("dots", Mesh({.positions = {xAxis, yAxis}, .topology = Topology::Points}),
                  {.pipeline = createPipeline(settings)});
    }};
    EXPECT_EQ(render(hooks).covered(), 2);
}

TEST_F(OtherGpu, WithoutFillModeNonSolidAWireframeIsMadeOfLines) {
    const Hooks plain{[](Scene& scene) { scene.add("square", square(), Material::unlit(xAxis)); }};
    const Picture usual = render(plain, {"--wireframe"});
    PretendGpu gpu;
    gpu.hasNoFeatures = true;
    for (const Picture& picture : {render(plain, {"--wireframe"}), render(squareIn(PolygonMode::Fill), {"--wireframe"}),
                                   render(squareIn(PolygonMode::Line))}) {
        EXPECT_TRUE(grading::comparePictures(picture.image, usual.image, {}).matches);
        EXPECT_EQ(picture.messages, "");
    }
}

TEST_F(OtherGpu, OnMetal) {
    expectTheUsualPicture([](PretendGpu& gpu) { gpu.isPortabilitySubset = true; },
                          {"VK_KHR_portability_subset", "comparison samplers"});
    PretendGpu gpu;
    gpu.isPortabilitySubset = true;
    EXPECT_EQ(render(squareIn(PolygonMode::Point)).covered(), 4 * 9);
}

TEST_F(OtherGpu, ThatCanNeitherFilterNorBlendFloat32) {
    PretendGpu gpu;
    gpu.filtersFloat32 = false;
    const RenderTarget target({.colors = {PixelFormat::Float32}});
    const Picture picture = render({.draw = [&](Canvas& canvas, const Scene&, const Frame&) {
        const Texture green32(Image(4, 4, yAxis, PixelFormat::Float32));
        canvas.pass(target).draw(square(), glm::mat4{1},
                                 {.diffuse = glm::vec3{1}, .opacity = 0.5f, .texture = green32, .layer = Layer::Unlit});
        canvas.fullScreen(target.color());
    }});
    EXPECT_THAT(picture.at(0, 0), Shows(green));
    EXPECT_THAT(picture.messages, Says("cannot blend into a Float32", "Float16"));
}

TEST_F(OtherGpu, WithTheOtherStencilFormatStillExplains) {
    PretendGpu gpu;
    gpu.lacks = {VK_FORMAT_D32_SFLOAT_S8_UINT};
    EXPECT_THAT(render({[](Scene& scene) {
                           scene.add("front", square());
                           scene.add("back", square()).transform = glm::translate(-zAxis);
                       }},
                       {"--explain"})
                    .messages,
                Says("\"back\"", "\"front\""));
}

TEST_F(OtherGpu, ThatPresentsOnAnotherQueueInSrgbAndLeavesTheSizeOpen) {
    const Hooks hooks{[](Scene& scene) { scene.add("square", square(), Material::unlit(srgb(200, 100, 30))); }};
    PretendGpu gpu;
    gpu.presentsApart = true;
    gpu.hasPlainWindow = false;
    Desktop desktop;
    EXPECT_THAT(desktop.run(hooks, {}, [&] { desktop.waitFor({0.9f, 0.9f}, {200, 100, 30}); }), FieldsAre(0, _, _));
    EXPECT_THAT(gpu.seen, IsSupersetOf({"two queues", "the present queue", "shared images"}));
}

}  // namespace easel::test
