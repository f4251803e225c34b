#include "render/program_support.h"
#include "support/desktop.h"
#include "support/pretend_gpu.h"

#include <fstream>
#include <thread>

namespace easel::test {
namespace {

const std::string plainVertex =
    "#include <easel/vertex.glsl>\nvoid main() { gl_Position = projectionMatrix * viewMatrix * modelMatrix * "
    "vec4(vertexPosition, 1); }";

std::string fragment(const std::string& declarations, const std::string& color) {
    return fmt::format("#version 330 core\n{}\nout vec4 result;\nvoid main() {{ result = vec4({}, 1); }}\n",
                       declarations, color);
}

class Shaders : public Test {
protected:
    // `settings` holds the stages' text in place of their paths.
    Material withShaders(PipelineSettings settings) {
        const std::pair<fs::path*, const char*> stages[] = {
            {&settings.vertex, "vert"},      {&settings.fragment, "frag"},       {&settings.geometry, "geom"},
            {&settings.tessControl, "tesc"}, {&settings.tessEvaluation, "tese"}, {&settings.compute, "comp"}};
        for (const auto& [file, extension] : stages) {
            if (!file->empty()) *file = folder.write(fmt::format("{}/my.{}", count, extension), file->string());
        }
        ++count;
        return {.pipeline = createPipeline(settings)};
    }
    Material painting(const std::string& declarations, const std::string& color) {
        return withShaders({.fragment = fragment(declarations, color)});
    }
    std::string errorsOf(const PipelineSettings& settings) {
        return messagesOf([&] { withShaders(settings); });
    }

    static Picture onSquare(const Material& material, const Words& flags = {}) {
        return render({[&](Scene& scene) { scene.add("square", square(), material); }}, flags);
    }
    static void expectColor(const Material& material, const glm::vec3& color) {
        const Picture picture = onSquare(material);
        EXPECT_THAT(picture.at(0, 0), Shows(encoded(color)));
        EXPECT_EQ(picture.messages, "");
    }
    fs::path toSpirv(const char* name, const std::string& source) {
        fs::path file = folder.path / (name + std::string(".spv"));
        EXPECT_THAT(runProgram({GLSLANG_PROGRAM, "-V", folder.write(name, "#version 450\n" + source), "-o", file}),
                    FieldsAre(0, _, _));
        return file;
    }

    Folder folder;
    int count = 0;
};

}  // namespace

TEST_F(Shaders, NothingIsPaddedByHand) {
    Material material = painting(R"(struct Lamp { float power; vec3 color; mat2 turn; };
        uniform float a, weights[3]; uniform vec3 points[2]; uniform mat3 m; uniform Lamp lamps[2]; uniform bool on; uniform ivec2 cell; uniform uint n;
        layout(std140, row_major) uniform Block { mat2x3 wide; } block;)",
                                 "on && cell.y == -3 && n == 7u ? a + weights[1] + weights[2] : 0, points[1].z + "
                                 "m[2].y + block.wide[0].z, lamps[1].color.b * lamps[1].power + lamps[1].turn[1].x");
    material.set("a", 0.1)
        .set("weights", std::array{9.0f, 0.2f, 9.0f})
        .set("weights[2]", 0.3f)
        .set("on", true)
        .set("cell", glm::ivec2{0, -3})
        .set("n", std::size_t{7});
    material.set("points", std::vector<glm::vec3>{{9, 9, 9}, {9, 9, 0.1f}})
        .set("m", glm::mat3{9, 9, 9, 9, 9, 9, 9, 0.2f, 9})
        .set("block.wide", glm::mat2x3{9, 9, 0.1f, 9, 9, 9});
    material.set("lamps[1].color", glm::vec3{9, 9, 0.2f})
        .set("lamps[1].power", 0.5f)
        .set("lamps[1].turn", glm::mat2{9, 9, 0.1f, 9});
    expectColor(material, {0.6f, 0.4f, 0.2f});
}

TEST_F(Shaders, InitialisersHoldUntilAValueIsSet) {
    Material material = painting(R"(const float quarter = 0.25; struct S { float f; bool b; };
        uniform float a = 2.0 * quarter, b = 9.0; uniform float w[] = float[](9.0, 0.125); uniform vec3 v = vec3(9, 9, 0.75); uniform S s = S(0.125, true);)",
                                 "a + b, w[1] + (s.b ? s.f : 9), v.z");
    expectColor(material.set("b", 0.1f), {0.6f, 0.25f, 0.75f});
}

TEST_F(Shaders, SamplersMayBeInsideStructsEvenWhenThoseArePassedAround) {
    Material material = painting(R"(struct Maps { sampler2D glow; };
        struct Surface { sampler2D diffuse; float strength; Maps maps; };
        uniform Surface material; uniform Maps layers[2]; uniform sampler2D sampler;
        vec3 read(Maps m) { vec3 sample = texture(m.glow, vec2(0.5)).rgb; return sample; }
        vec3 shade(in Surface s, float k) { return k * s.strength * texture(s.diffuse, vec2(0.5)).rgb + read(s.maps); })",
                                 "shade(material, 0.5) + read(layers[1]) * texture(sampler, vec2(0)).b");
    const auto flat = [](const glm::vec3& color) { return Texture(Image(1, 1, color, PixelFormat::Float16)); };
    material.set("material.diffuse", flat(xAxis))
        .set("material.strength", 0.5f)
        .set("material.maps.glow", flat(yAxis * 0.5f));
    material.set("layers[0].glow", flat(xAxis)).set("layers[1].glow", flat(zAxis)).set("sampler", flat(zAxis * 0.75f));
    expectColor(material, {0.25f, 0.5f, 0.75f});
}

TEST_F(Shaders, ATextbooksVertexShaderGetsItsAttributesAndMatricesForEachShape) {
    const Material material = withShaders(
        {.vertex = R"(#version 330 core
        in vec3 aPos; in vec2 aUv; uniform mat4 modelMatrix, viewMatrix, projectionMatrix; uniform mat3 normalMatrix;
        out VS_OUT { vec2 uv; float side; } vs_out; out float other;
        void main() { other = 9.0; vs_out.uv = aUv; vs_out.side = normalMatrix[0].x; gl_Position = projectionMatrix * viewMatrix * modelMatrix * vec4(aPos, 1); })",
         .fragment = fragment("in VS_OUT { vec2 uv; float side; } fs_in;", "step(0.5, fs_in.uv), fs_in.side / 4")});
    const Mesh mesh = square();
    const Picture picture = render({[&](Scene& scene) {
        scene.add("left", mesh, material).transform = glm::translate(-1.2f * xAxis);
        scene.add("right", mesh, material).transform = glm::translate(1.2f * xAxis) * glm::scale(glm::vec3{0.5f});
    }});
    EXPECT_THAT(picture.at(-0.7f, 0.5f), Shows(encoded({1, 0, 0.25f})));
    EXPECT_THAT(picture.at(1, -0.2f), Shows(encoded({0, 1, 0.5f})));
}

TEST_F(Shaders, ExplicitVulkanLayoutsWorkAsGlslAndAsSpirv) {
    const std::string vertex = R"(layout(location = 0) in vec3 p; layout(location = 3) out float given;
        layout(set = 0, binding = 0) uniform Camera { mat4 modelMatrix, viewMatrix, projectionMatrix; } ubo; out gl_PerVertex { vec4 gl_Position; };
        void main() { given = 0.5; gl_Position = ubo.projectionMatrix * ubo.viewMatrix * ubo.modelMatrix * vec4(p, 1); })";
    const std::string pixel =
        R"(layout(location = 3) in float taken; layout(location = 0) out vec4 c; layout(set = 0, binding = 0) uniform sampler2D map;
        layout(push_constant) uniform Push { float blue; } push; void main() { c = vec4(taken, texture(map, vec2(0.75, 0.25)).g, push.blue, 1); })";
    for (Material material : {withShaders({.vertex = "#version 450\n" + vertex, .fragment = "#version 450\n" + pixel}),
                              Material{.pipeline = createPipeline({.vertex = toSpirv("a.vert", vertex),
                                                   .fragment = toSpirv("a.frag", pixel)})}}) {
        material.set("map", quadrants()).set("blue", 0.25f);
        expectColor(material, {0.5f, 1, 0.25f});
        EXPECT_THAT(onSquare(material, {"--layer", "2"}).at(0.3f, 0.1f), Shows({128, 128, 255}));
    }
    EXPECT_THAT(errorsOf({.fragment = readFile(folder.path / "a.vert.spv")}), Says("my.frag", "fragment stage"));
    EXPECT_THAT(errorsOf({.fragment = readFile(folder.path / "a.frag.spv").substr(0, 201)}),
                Says("my.frag", "not valid"));
}

TEST_F(Shaders, IncludesDefinesAndAStudentsOwnNamesWork) {
    folder.write("0/lib/a.glsl", "\xEF\xBB\xBF#pragma once\r\n#include \"b.glsl\"\r\nfloat a() { return b(); }");
    folder.write("0/lib/b.glsl", "float b() { return AMOUNT * ON; }");
    Material material =
        withShaders({.fragment = fragment("#include <easel/fragment.glsl>\n#include \"lib/a.glsl\"\n#include "
                                          "\"lib/a.glsl\"\nuniform float time; struct S { float material; };",
                                          "a(), time, material.diffuse.b"),
                     .defines = {"AMOUNT=0.25", "ON"}});
    material.diffuse = zAxis;
    expectColor(material.set("time", 0.5f), {0.25f, 0.5f, 1});
}

TEST_F(Shaders, TheIncludedBlinnPhongIsEaselsOwn) {
    Material material =
        painting("#include <easel/fragment.glsl>\nin vec3 worldPosition, worldNormal; in vec2 texCoord;",
                 "blinnPhong(worldPosition, worldNormal, texture(materialTexture, texCoord).rgb)");
    material.texture = quadrants();
    EXPECT_THAT(onSquare(material).at(0.4f, 0.3f), Shows(onSquare({.texture = quadrants()}).at(0.4f, 0.3f)));
}

TEST_F(Shaders, AnErrorShowsTheStudentsFileLineAndText) {
    EXPECT_THAT(errorsOf({.vertex = "// a\n#version 450\n#include <easel/vertex.glsl>\n/* b\n*/\n#if "
                                    "0\nx\n#endif\nvoid main() {\n  gl_Position = oops;\n}",
                          .fragment = fragment("", "1, 1, 1")}),
                Says("my.vert:10: ", "oops", "   10 |   gl_Position = oops;"));
    folder.write("1/lib.glsl", "\n\nfloat f() { return vec2(1); }");
    EXPECT_THAT(errorsOf({.fragment = fragment("#include \"lib.glsl\"", "1, 1, 1")}),
                Says("lib.glsl:3: ", "return vec2(1)"));
    EXPECT_THAT(errorsOf({.fragment = fragment("#include \"gone.glsl\"", "1, 1, 1")}),
                Says("my.frag:2: ", "gone.glsl"));
    EXPECT_THAT(errorsOf({.fragment = fragment("\nin vec3 worldNorml;", "worldNorml")}),
                Says("my.frag:3: ", "did you mean \"worldNormal\"", "in vec3 worldNorml;"));
    EXPECT_THAT(errorsOf({.fragment = fragment("in vec3 texCoord;", "texCoord")}), Says("my.frag:2: ", "vec3", "vec2"));
    EXPECT_THAT(errorsOf({.fragment = "void main() { gl_FragColor = vec4(1); }"}), Says("my.frag:1: ", "out vec4"));
    EXPECT_THAT(errorsOf({.vertex = "void main() {}", .fragment = fragment("", "1, 1, 1")}),
                Says("my.vert:1: ", "gl_Position"));
    EXPECT_THAT(errorsOf({.fragment = "#include \"my.frag\"\n"}), Says("without end"));
    EXPECT_THAT(errorsOf({.fragment = " "}), Says("no main"));
    EXPECT_THAT(errorOf([] { createPipeline({.fragment = "absent.frag"}); }), Says("cannot find the shader"));
    EXPECT_THAT(errorOf([] { createPipeline({.vertex = "a.vert"}); }), Says(".fragment"));
}

TEST_F(Shaders, CommonSlipsGetPlainWordsAndARemedy) {
    const auto errorIn = [&](const char* declarations, const char* color) {
        return errorsOf({.fragment = fragment(declarations, color)});
    };
    EXPECT_THAT(errorIn("uniform vec3 tint;", "tnit"), Says("did you mean \"tint\""));
    EXPECT_THAT(errorIn("", "normalise(vec3(1))"), Says("did you mean \"normalize\""));
    EXPECT_THAT(errorIn("", "cross(vec2(1), vec2(0))"), Says("the types of its arguments"));
    EXPECT_THAT(errorIn("vec3 twice(vec3 v) { return 2 * v; }", "twice(1, 2)"), Says("the types of its arguments"));
    EXPECT_THAT(errorIn("", "q"), Says("declare it"));
    EXPECT_THAT(errorIn("uniform sampler2D map;", "texture2D(map, vec2(0)).rgb"), Says("called texture"));
    EXPECT_THAT(errorIn("ivec3 f() { ivec3 v = vec4(1); return v; }", "f()"), Says("from 'vec4' to 'ivec3'"));
    EXPECT_THAT(errorIn("uniform mat4 m; uniform mat2x3 n;", "m * n"), Says("'mat4'", "'mat2x3'"));
    EXPECT_THAT(errorsOf({.fragment = "out vec4 color; void main() { vec4 color = vec4(1); }"}),
                Says("my.frag: never writes its output \"color\""));
}

TEST_F(Shaders, ValuesThatNoShaderCanReadAreReported) {
    Material material;
    material.set("tint", xAxis);
    EXPECT_THAT(onSquare(material).messages, Says("\"tint\", but no shader", "material.pipeline ="));
    const Material forLater = painting("uniform vec3 tint;", "tint");
    EXPECT_EQ(onSquare(material).messages, "");
}

// As when it is saved in the middle of typing.
TEST_F(Shaders, AFileCutOffAnywhereGetsAMessageAndNoCrash) {
    const std::string whole =
        R"(struct M { sampler2D d[2]; float s; }; uniform M m; uniform float w[] = float[](1., 2.), k = 1.;
        layout(std140) uniform B { vec2 q; }; out vec4 c; vec4 f(M x, int i) { return texture(x.d[1], q); } void main() { c = f(m, 1) * w[1]; })";
    EXPECT_EQ(errorsOf({.fragment = whole}), "");
    for (std::size_t size = 1; size < whole.size(); ++size) {
        ASSERT_THAT(errorsOf({.fragment = "void main();" + whole.substr(0, size)}), Says("error: ", "my.frag")) << size;
    }
}

TEST_F(Shaders, MistakesWithUniformsAreSaidOnce) {
    Material material = painting(
        "uniform float speed, unused, forgotten; uniform vec3 tint, pair[2]; uniform sampler2D map;\n// uniform float "
        "later;",
        "tint * speed + pair[0] + forgotten + texture(map, vec2(0)).rgb");
    material.set("sped", 1.0f)
        .set("speed", 1)
        .set("tint", glm::vec4{1})
        .set("unused", 1.0f)
        .set("later", 1.0f)
        .set("pair", std::vector(3, xAxis))
        .set("map", 0);
    const std::string messages = onSquare(material, {"--frames", "5"}).messages;
    EXPECT_THAT(messages, Says("did you mean \"speed\"", "is a float in the shader, but was set to an int",
                               "vec3 in the shader, but was set to a vec4", "past the end", "sampler2D",
                               "\"forgotten\" is used but has no value"));
    EXPECT_EQ(std::count(messages.begin(), messages.end(), '\n'), 6) << messages;
}

TEST_F(Shaders, FurtherAttributesGoByNameAndAMissingOneIsReported) {
    const Material material =
        withShaders({.vertex = "#include <easel/vertex.glsl>\nin float heat; in vec2 flow; out vec3 c;\n"
                               "void main() { c = vec3(heat, flow); gl_Position = projectionMatrix * viewMatrix * "
                               "vec4(vertexPosition, 1); }",
                     .fragment = fragment("in vec3 c;", "c")});
    MeshData data = square().data();
    data.attributes = {{"flow", std::vector(4, glm::vec2{0.5f, 1})}, {"heat", std::vector(4, 0.25f)}};
    const auto draw = [&] { return render({[&](Scene& scene) { scene.add("square", Mesh(data), material); }}); };
    EXPECT_THAT(draw().at(0, 0), Shows(encoded({0.25f, 0.5f, 1})));
    data.attributes[1].name = "haet";
    EXPECT_THAT(draw().at(0, 0), Shows(encoded({0, 0.5f, 1})));
    EXPECT_THAT(draw().messages, Says("\"heat\"", "did you mean \"haet\""));
    data.attributes[0].values.pop_back();
    EXPECT_THAT(errorOf([&] { const Mesh mesh(data); }), Says("3 values of \"flow\""));
}

TEST_F(Shaders, LayersKeepTheStudentsVertexStageWhichIsNeverCulled) {
    Material material = withShaders({.vertex = "#include <easel/vertex.glsl>\nuniform vec3 shift;\n"
                                               "void main() { gl_Position = projectionMatrix * viewMatrix * "
                                               "(modelMatrix * vec4(vertexPosition, 1) + vec4(shift, 0)); return; }",
                                     .fragment = fragment("", "1, 0, 0")});
    material.set("shift", glm::vec3{-99, 0, 0}).texture = quadrants();
    const auto in = [&](const Words& flags) {
        return render(
            {[&](Scene& scene) { scene.add("far", square(), material).transform = glm::translate(100.0f * xAxis); }},
            flags);
    };
    EXPECT_THAT(in({}).at(1.5f, 0), Shows(red));
    EXPECT_THAT(in({"--layer", "2"}).at(1.5f, 0), Shows({128, 128, 255}));
    EXPECT_THAT(in({"--layer", "3"}).at(1.5f, 0.5f), Shows({191, 64, 0}, 3));
    EXPECT_THAT(in({"--layer", "4"}).at(1.5f, 0.5f), Shows(green));
    EXPECT_NEAR(in({"--wireframe"}).covered(), 5 * 78, 12);
}

TEST_F(Shaders, AfterAGeometryStageLayersShowFaceNormals) {
    const Material material = withShaders({.geometry = R"(#version 330
        #include <easel/common.glsl>
        layout(triangles) in; layout(triangle_strip, max_vertices = 3) out; in vec3 worldPosition[];
        void main() { for (int i = 0; i < 3; ++i) { vec3 p = worldPosition[i]; gl_Position = projectionMatrix * viewMatrix * vec4(p.xy, -0.75 * p.y, 1); EmitVertex(); } })",
                                           .fragment = fragment("", "1, 0, 0")});
    if (!driverHasAllStages()) {
        EXPECT_THAT(
            runApp({[&](Scene& scene) { scene.add("square", square(), material); }}, {"--headless", "--validate"}),
            FieldsAre(1, _, AllOf(Says("no geometry stage"), Not(Says("VUID")))));
        return;
    }
    EXPECT_THAT(onSquare(material, {"--layer", "2"}).at(0.3f, -0.1f),
                Shows(255.0f * (glm::vec3{0, 0.6f, 0.8f} / 2.0f + 0.5f)));
    const Hooks points{
        [&](Scene& scene) { scene.add("dots", Mesh({.positions = {{}}, .topology = Topology::Points}), material); }};
    EXPECT_THAT(runApp(points, {"--headless", "--validate"}),
                FieldsAre(1, _, AllOf(Says("takes triangles", "of points"), Not(Says("VUID")))));
}

TEST_F(Shaders, PointsNeedNoPointSize) {
    const Material material = withShaders({.vertex = plainVertex, .fragment = fragment("", "1, 0, 0")});
    EXPECT_EQ(render({[&](Scene& scene) {
                  scene.add("dot", Mesh({.positions = {{}}, .topology = Topology::Points}), material);
              }}).covered(),
              9);
}

TEST_F(Shaders, TheFixedStepsDoWhatTheySay) {
    const std::string halfRed = "out vec4 c; void main() { c = vec4(1, 0, 0, 0.5); }";
    const auto overGreenAt = [&](float z, const PipelineSettings& settings, bool isFirst = false) {
        const Material material = withShaders(settings);
        return render({.draw =
                           [&](Canvas& canvas, const Scene&, const Frame&) {
                               if (isFirst) canvas.draw(square(), glm::translate(z * zAxis), material);
                               canvas.draw(square(), glm::mat4{1}, Material::unlit(yAxis));
                               if (!isFirst) canvas.draw(square(), glm::translate(z * zAxis), material);
                           }})
            .at(0.3f, -0.2f);
    };
    EXPECT_THAT(overGreenAt(1, {.fragment = halfRed}), Shows(red));
    EXPECT_THAT(overGreenAt(1, {.fragment = halfRed, .blend = Blend::Alpha}, true), Shows(encoded({0.5f, 0.5f, 0})));
    EXPECT_THAT(overGreenAt(1, {.fragment = halfRed, .blend = Blend::Add}), Shows(encoded({0.5f, 1, 0})));
    EXPECT_THAT(overGreenAt(1, {.fragment = halfRed, .cull = Cull::Front}), Shows(green));
    EXPECT_THAT(overGreenAt(1, {.fragment = halfRed, .polygonMode = PolygonMode::Line}), Shows(green));
    EXPECT_THAT(overGreenAt(1, {.fragment = halfRed, .depthWrite = false}, true), Shows(green));
    EXPECT_THAT(overGreenAt(-1, {.fragment = halfRed, .depthTest = false}), Shows(red));
    EXPECT_THAT(overGreenAt(0, {.fragment = halfRed, .depthBias = 100}), Shows(green));
}

TEST_F(Shaders, APipelineCanBeSwappedAndDroppedInAnyFrame) {
    EXPECT_THAT(render({[](Scene& scene) { scene.add("square", square()); },
                        [&](Scene& scene, const Frame& frame) {
                            scene["square"][0].material =
                                painting("uniform float g;", fmt::format("{}, g, 0", frame.index % 2)).set("g", 1.0f);
                        }},
                       {"--frames", "6"})
                    .at(0, 0),
                Shows({255, 255, 0}));
}

TEST_F(Shaders, HeadlessAnErrorIsAStandInAndExitCodeOne) {
    const Hooks hooks{[&](Scene& scene) { scene.add("square", square(), painting("", "oops")); }};
    EXPECT_THAT(runApp(hooks, {"--headless", "--validate", "--screenshot", folder.path / "a.png"}),
                FieldsAre(1, _, Says("my.frag:4")));
    EXPECT_THAT(Picture{loadImage(folder.path / "a.png")}.at(0, 0), AnyOf(Shows({255, 0, 255}), Shows({255, 255, 0})));
}

TEST_F(Shaders, ASavedFileShowsUnderARunningWindow) {
    const auto save = [&](const char* name, const std::string& text, std::ios::openmode mode = {}) {
        std::ofstream(folder.path / name, mode) << text;
    };
    const std::string good = fragment("#include \"tint.glsl\"\nuniform float green; uniform sampler2D map;",
                                      "RED, green, texture(map, vec2(0)).b");
    save("live.frag", "broken from the start");
    save("tint.glsl", "#define RED 1");
    const Hooks hooks{[&](Scene& scene) {
        Material material{.pipeline = createPipeline({.fragment = folder.path / "live.frag"})};
        scene.add("square", square(),
                  material.set("green", 1.0f).set("map", createTexture(folder.writeImage("map.png", black))));
    }};
    Desktop desktop;
    const Outcome outcome = desktop.run(hooks, {"--no-ui"}, [&] {
        desktop.waitFor({0, 0}, {255, 0, 255});  // a stripe of the stand-in
        save("live.frag", good);
        desktop.waitFor({-0.5f, 0}, {255, 255, 0});
        desktop.waitFor({0, 0}, {255, 255, 0});
        folder.write("tint.glsl", "#define RED 0");  // by rename
        desktop.waitFor({0, 0}, green);
        save("live.frag", fragment("", "mistake"));
        std::this_thread::sleep_for(std::chrono::seconds(2));
        EXPECT_THAT(desktop.picture().at(0, 0), Shows(green));
        save("tint.glsl", "#define RED 1");
        save("live.frag", good.substr(0, 40));  // in two writes
        std::this_thread::sleep_for(std::chrono::milliseconds(50));
        save("live.frag", good.substr(40), std::ios::app);
        desktop.waitFor({0, 0}, {255, 255, 0});
        folder.writeImage("map.png", blue);
        desktop.waitFor({0, 0}, white);
    });
    EXPECT_THAT(outcome, FieldsAre(0, _, Says("live.frag:4", "mistake", "Reloaded")));
}

}  // namespace easel::test
