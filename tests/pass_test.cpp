#include "support/desktop.h"

#include <easel/vulkan.h>

namespace easel::test {
namespace {

// Opens the hooks' own `readBack` to the lambdas.
struct Reader : VulkanGraphicsApp {
    using VulkanGraphicsApp::readBack;
};

class Passes : public Test {
protected:
    Material shader(const char* name, const std::string& text) {
        const fs::path file = folder.write(name, "#version 450\n" + text);
        return {.pipeline = createPipeline(file.extension() == ".comp" ? PipelineSettings{.compute = file}
                                                                       : PipelineSettings{.fragment = file})};
    }
    // Draws `frames` frames, and then looks at what they left.
    static Picture after(int frames, const std::function<void(Canvas&, int)>& draw, const std::function<void()>& look) {
        return render({.draw = [&](Canvas& canvas, const Scene&,
                                   const Frame& frame) { frame.index < frames ? draw(canvas, frame.index) : look(); }},
                      {"--frames", std::to_string(frames + 1), "--threads", "1"});
    }
    static Outcome outcomeOf(const std::function<void(Canvas&)>& draw) {
        return runApp({.draw = [&](Canvas& canvas, const Scene&, const Frame&) { draw(canvas); }},
                      {"--headless", "--validate", "--size", "8x8", "--frames", "4"});
    }

    Folder folder;
};

}  // namespace

TEST_F(Passes, ASceneFromAnotherCameraBecomesAnUprightTexture) {
    const RenderTarget target({.size = {64, 64}});
    const Picture picture =
        render({.draw =
                    [&](Canvas& canvas, const Scene&, const Frame&) {
                        canvas.draw(square(), glm::mat4{1}, {.texture = target.color(), .layer = Layer::Texture});
                        canvas.pass(target, {.camera = Camera{.position = {0, 0, -2}}})
                            .draw(square(), glm::mat4{1}, {.texture = quadrants(), .layer = Layer::Texture});
                    }},
               {"--msaa", "4"});
    EXPECT_THAT(picture.at(-0.5f, 0.5f), Shows(green));  // seen from behind
    EXPECT_THAT(picture.at(0.5f, -0.5f), Shows(blue));
}

TEST_F(Passes, SeveralFloatAttachmentsAndDepthCanBeReadBack) {
    const RenderTarget target(
        {.scale = 0.5f, .colors = {PixelFormat::Float32, PixelFormat::Float16, PixelFormat::Unorm8}});
    const Material material = shader("a.frag", "out vec4 z, a; void main() { a = vec4(-2.5); z = vec4(1e6); }");
    after(
        1,
        [&](Canvas& canvas, int) {
            canvas.pass(target, {.camera = Camera{.nearPlane = 1, .farPlane = 9}, .background = Color{0.2f, 0, 0}})
                .draw(square(), glm::mat4{1}, material);
        },
        [&] {
            EXPECT_EQ(Reader::readBack(target.color(0)).width(), 101);
            EXPECT_EQ(Reader::readBack(target.color(0)).pixel(50, 40).r, 1e6f);
            EXPECT_EQ(Reader::readBack(target.color(1)).pixel(50, 40).g, -2.5f);
            EXPECT_FLOAT_EQ(Reader::readBack(target.color(2)).pixel(50, 40).r, 0.2f);
            EXPECT_NEAR(Reader::readBack(target.depth()).pixel(50, 40).r, 9 * (5 - 1) / (5 * (9 - 1.0)), 1e-5);
            EXPECT_EQ(Reader::readBack(target.depth()).pixel(0, 0).r, 1);
        });
}

TEST_F(Passes, TwoTargetsCanFeedEachOtherAndOneCanKeepItsPicture) {
    const RenderTargetSettings settings{.size = {4, 4}, .colors = {PixelFormat::Float16}};
    const RenderTarget targets[] = {RenderTarget(settings), RenderTarget(settings)}, kept, depthOnly({.colors = {}});
    Material count = shader(
        "a.frag",
        "in vec2 texCoord; uniform sampler2D last; out vec4 c; void main() { c = texture(last, texCoord) + 1; }");
    const Picture picture = after(
        6,
        [&](Canvas& canvas, int frame) {
            canvas.pass(targets[frame % 2]).fullScreen(count.set("last", targets[1 - frame % 2].color()));
            canvas.pass(depthOnly).draw(square());
            Canvas& trail = canvas.pass(kept, {.clear = false});
            if (frame == 0) trail.draw(square(), glm::mat4{1}, Material::unlit(xAxis));
        },
        [&] {
            EXPECT_EQ(Reader::readBack(targets[1].color()).pixel(1, 1).r, 6);
            EXPECT_THAT(bytesAt(Reader::readBack(kept.color()), 100, 80), Shows(red));
        });
    EXPECT_EQ(picture.messages, "");
}

TEST_F(Passes, AFullScreenDrawKeepsItsPlaceAndAHeldLayerSeesPastIt) {
    const RenderTarget target;
    const Hooks hooks{.draw = [&](Canvas& canvas, const Scene&, const Frame&) {
        canvas.pass(target).draw(square(), glm::mat4{1}, Material::unlit(xAxis));
        canvas.draw(square(), glm::translate(glm::vec3{-2, 0, 0}), Material::unlit(zAxis));
        canvas.fullScreen(target.color());
        canvas.draw(square(), glm::translate(glm::vec3{2, 0, -1}), Material::unlit(yAxis));
    }};
    const Picture picture = render(hooks);
    EXPECT_THAT((std::array{picture.at(-2, 0), picture.at(0, 0), picture.at(2, 0)}),
                ElementsAre(Shows(background), Shows(red), Shows(green)));
    EXPECT_THAT(render(hooks, {"--layer", "2"}).at(0, 0), Shows({128, 128, 255}));
}

TEST_F(Passes, ATargetFollowsTheWindow) {
    const RenderTarget target;
    const Hooks hooks{.draw = [&](Canvas& canvas, const Scene&, const Frame&) {
        canvas.pass(target).draw(square(), glm::mat4{1}, Material::unlit(xAxis));
        canvas.fullScreen(target.color());
    }};
    Desktop desktop;
    EXPECT_THAT(desktop.run(hooks, {},
                            [&] {
                                Desktop::xdotool({"windowsize", desktop.window, "600", "200"});
                                desktop.size = {600, 200};
                                desktop.waitFor({0.95f, -0.95f}, red);
                                desktop.waitFor({1.05f, 0}, background);
                            }),
                FieldsAre(0, _, _));
}

TEST_F(Passes, MisuseGetsAMessageBeforeVulkanSeesIt) {
    const RenderTarget target, floats({.colors = {PixelFormat::Float32}});
    const auto says = [](int code, const char* text) {
        return FieldsAre(code, _, AllOf(Says(text), Not(Says("Validation"))));
    };
    Material reads = shader("a.frag", "uniform sampler2D t; out vec4 c; void main() { c = texture(t, vec2(0)); }");
    Material writes = shader("b.comp",
                             "layout(rgba32f) uniform image2D i; uniform sampler2D t; void main() { imageStore(i, "
                             "ivec2(0), texture(t, vec2(0))); }");
    Material list = shader("c.comp", "buffer B { vec3 points[]; }; void main() { points[0] = vec3(1); }");
    EXPECT_THAT(outcomeOf([&](Canvas& c) { c.pass(target).fullScreen(target.color()); }), says(0, "that same target"));
    EXPECT_THAT(outcomeOf([&](Canvas& c) { c.pass(target).fullScreen(reads.set("t", target.depth())); }),
                says(0, "that same target"));
    EXPECT_THAT(outcomeOf([&](Canvas& c) { c.fullScreen(target.color()); }), says(0, "nothing has drawn into it"));
    EXPECT_THAT(outcomeOf([&](Canvas& c) { c.compute(writes.set("i", target.color()).set("t", quadrants()), 1); }),
                says(1, "Float32 for rgba32f"));
    EXPECT_THAT(outcomeOf([&](Canvas& c) { c.compute(writes.set("i", floats.color()).set("t", floats.color()), 1); }),
                says(1, "both samples and writes"));
    EXPECT_THAT(outcomeOf([&](Canvas& c) { c.compute(list, 1); }), says(1, "no StorageBuffer"));
    EXPECT_THAT(outcomeOf([&](Canvas& c) { c.compute(list.set("points", StorageBuffer(std::vector(4, xAxis))), 1); }),
                says(1, "use vec4"));
    EXPECT_THAT(outcomeOf([&](Canvas& c) { c.draw(square(), glm::mat4{1}, list); }), says(1, "cannot draw"));
    EXPECT_THAT(outcomeOf([&](Canvas& c) { c.compute(reads, 1); }), says(1, "no compute shader"));
    EXPECT_THAT(outcomeOf([&](Canvas&) { Reader::readBack(target.color()); }), says(1, "next frame"));
    EXPECT_THAT(errorOf([&] { target.color(1); }), Says("no color(1)"));
    EXPECT_THAT(errorOf([] { RenderTarget({.size = {0, 5}}); }), Says("0 x 5"));
}

TEST_F(Passes, ComputeKeepsItsResultsFromFrameToFrame) {
    StorageBuffer numbers(std::vector(100, 1));
    Material twice = shader("a.comp",
                            "layout(local_size_x = 32) in; buffer Numbers { int numbers[]; }; uniform int add;\n"
                            "void main() { uint i = gl_GlobalInvocationID.x; if (i < numbers.length()) numbers[i] = 2 "
                            "* numbers[i] + add; }");
    after(
        5,
        [&](Canvas& canvas, int frame) {
            if (frame == 2) numbers.update(std::vector(100, 0));
            canvas.compute(twice.set("Numbers", numbers).set("add", 1), numbers.size());
            canvas.compute(twice.set("add", 0), numbers.size());
        },
        [&] {
            EXPECT_THAT(Reader::readBack<int>(numbers), AllOf(SizeIs(100), Each(42)));
        });  // x -> 4x + 2, three times
}

TEST_F(Passes, ComputeWritesAnImageThatIsThenShown) {
    const RenderTarget target({.size = {2, 2}, .colors = {PixelFormat::Unorm8}});
    Material paint = shader(
        "a.comp",
        "layout(rgba8) uniform writeonly image2D picture;\n"
        "void main() { imageStore(picture, ivec2(gl_GlobalInvocationID), vec4(gl_GlobalInvocationID.xy, 0, 1)); }");
    const Picture picture =
        render({.draw =
                    [&](Canvas& canvas, const Scene&, const Frame&) {
                        canvas.compute(paint.set("picture", target.color()), 2, 2);
                        canvas.fullScreen(target.color().withSettings({.magnify = Filter::Nearest}));
                    }},
               {"--frames", "4"});
    EXPECT_THAT(picture.at(0.1f, 0.1f), Shows(red));
    EXPECT_THAT(picture.at(-0.1f, -0.1f), Shows(green));
}

TEST_F(Passes, InstancesCountFromZeroAndReadABuffer) {
    const fs::path vertex =
        folder.write("a.vert",
                     "#include <easel/vertex.glsl>\nreadonly layout(std430) buffer Places { vec4 places[]; };\n"
                     "void main() { gl_Position = projectionMatrix * viewMatrix * (modelMatrix * vec4(vertexPosition, "
                     "1) + places[gl_InstanceIndex]); }");
    Material material{.pipeline = createPipeline(
                          {.vertex = vertex,
                           .fragment = folder.write("a.frag", "out vec4 c; void main() { c = vec4(1, 0, 0, 1); }")})};
    material.set("places", StorageBuffer(std::vector<glm::vec4>{{-1, 0, 0, 0}, {0, 1, 0, 0}, {1, 0, 0, 0}}));
    const Picture picture = render({.draw = [&](Canvas& canvas, const Scene&, const Frame&) {
        canvas.draw(square(), glm::translate(-2.0f * yAxis));
        canvas.drawInstanced(square(), 2, material, glm::scale(glm::vec3{0.2f}));
    }});
    EXPECT_THAT((std::array{picture.at(-1, 0), picture.at(0, 1), picture.at(1, 0)}),
                ElementsAre(Shows(red), Shows(red), Shows(background)));
}

TEST_F(Passes, ACubeMapsFacesAreInTheUsualOrder) {
    std::array<fs::path, 6> files;
    for (int i = 0; i < 6; ++i) files[i] = folder.writeImage(fmt::format("{}.png", i), {40 * i, 0, 0});
    Material material = shader(
        "a.frag",
        "uniform samplerCube sky; out vec4 c;\n"
        "void main() { int i = int(gl_FragCoord.x) % 6; c = texture(sky, mat3(1)[i / 2] * (i % 2 == 0 ? 1 : -1)); }");
    material.set("sky", createCubeMap(files));
    const Picture picture =
        render({.draw = [&](Canvas& canvas, const Scene&, const Frame&) { canvas.fullScreen(material); }});
    for (int i = 0; i < 6; ++i) EXPECT_THAT(bytesAt(picture.image, i, 0), Shows(glm::vec3(40 * i, 0, 0)));
    EXPECT_THAT(errorOf([] { Texture::cube({Image(2, 2), Image(2, 3)}); }), Says("face 1", "2 x 3"));
}

TEST_F(Passes, ATextureMayChangeEveryFrame) {
    Texture texture;
    const Picture picture =
        render({.draw =
                    [&](Canvas& canvas, const Scene&, const Frame& frame) {
                        texture.update(Image(4 + frame.index / 4, 4, glm::vec3(frame.index, 0, 0) / 10.0f,
                                             frame.index == 1 ? PixelFormat::Float32 : PixelFormat::Srgb8));
                        canvas.fullScreen(texture);
                    }},
               {"--frames", "7"});
    EXPECT_THAT(picture.at(0, 0), Shows(encoded({0.6f, 0, 0})));
}

TEST_F(Passes, RawVulkanRecordsInOrderAndCleansUpLast) {
    std::string calls;
    const Picture picture =
        render({.setup = [&](Scene&) { atVulkanShutdown([&] { calls += "shutdown"; }); },
                .draw =
                    [&](Canvas& canvas, const Scene&, const Frame&) {
                        canvas.draw(square(), glm::mat4{1}, Material::unlit(xAxis));
                        recordInPass(canvas, [&](VkCommandBuffer commands) {
                            const VkClearAttachment paint{VK_IMAGE_ASPECT_COLOR_BIT, 0, {.color = {{0, 1, 0, 1}}}};
                            const VkClearRect leftHalf{{{0, 0}, {100, 161}}, 0, 1};
                            vkCmdClearAttachments(commands, 1, &paint, 1, &leftHalf);
                            calls += "in ";
                        });
                        canvas.draw(square(), glm::translate(-2.0f * xAxis), Material::unlit(zAxis));
                        recordBetweenPasses(canvas, [&](VkCommandBuffer) { calls += "between "; });
                    }});
    EXPECT_EQ(calls, "between in shutdown");
    EXPECT_THAT((std::array{picture.at(-2, 0), picture.at(-0.5f, 0), picture.at(0.5f, 0)}),
                ElementsAre(Shows(blue), Shows(green), Shows(red)));
    EXPECT_THAT(errorOf([] { vulkanContext(); }), Says("in a hook"));
}

}  // namespace easel::test
