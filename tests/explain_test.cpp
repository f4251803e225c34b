// --explain: a test for each cause, and silence for what is sound.
#include "support/pictures.h"
#include "support/pretend_gpu.h"

#include <algorithm>

namespace easel::test {
namespace {

std::string explained(const Hooks& hooks, const Words& flags = {}) {
    Words all{"--explain"};
    all.insert(all.end(), flags.begin(), flags.end());
    return render(hooks, all).messages;
}

// With a second object that can be seen, and must get no line.
std::string whyUnseen(const std::function<void(MultiShapeObject&, Scene&)>& spoil) {
    std::string text = explained({[&](Scene& scene) {
        scene.add("bystander", Mesh::cube(), Material::unlit(yAxis)).transform =
            glm::translate(glm::vec3{1.7f, 1.2f, 0});
        spoil(scene.add("thing", Mesh::cube()), scene);
    }});
    EXPECT_EQ(std::count(text.begin(), text.end(), '\n'), 1) << text;
    EXPECT_THAT(text, StartsWith("\"thing\" cannot be seen: "));
    return text;
}

std::string whyUnseenAt(const glm::mat4& transform) {
    return whyUnseen([&](MultiShapeObject& thing, Scene&) { thing.transform = transform; });
}

std::string whyUnseenWith(const Material& material) {
    return whyUnseen([&](MultiShapeObject& thing, Scene&) { thing.setMaterial(material); });
}

std::string ofCamera(const Camera& camera) {
    return explained({[&](Scene& scene) {
        scene.add("thing", Mesh::cube());
        scene.camera = camera;
    }});
}

glm::mat4 at(float x, float y, float z) { return glm::translate(glm::vec3{x, y, z}); }

struct Explain : Test {
    Folder folder;

    Material shaded(const std::string& fragment, const std::string& vertex = "", Blend blend = Blend::None) const {
        PipelineSettings settings{
            .fragment = folder.write("mine.frag", "out vec4 color; void main() {" + fragment + "}"), .blend = blend};
        if (!vertex.empty())
            settings.vertex = folder.write("mine.vert", "#include <easel/vertex.glsl>\nvoid main() {" + vertex + "}");
        return {.pipeline = createPipeline(settings)};
    }
};

const std::string placed = "gl_Position = projectionMatrix * viewMatrix * modelMatrix * vec4(vertexPosition, 1);";

}  // namespace

TEST_F(Explain, ASoundSceneReportsNothing) {
    EXPECT_THAT(runProgram({BUILD_FOLDER "/bin/student", "--headless", "--explain", "--validate"}),
                FieldsAre(0, "", ""));
    const Hooks hooks{[&](Scene& scene) {
        scene.add("floor", Mesh::cube()).transform = at(0, -1, 0) * glm::scale(glm::vec3{4, 0, 4});
        scene.add("behind glass", Mesh::sphere());
        for (const char* name : {"inner glass", "outer glass"})
            scene.add(name, square(), {.opacity = 0.3f}).transform = at(0, 0, name[0] == 'i' ? 1.0f : 2.0f);
        scene.add("own", Mesh::cube(), shaded("color = vec4(1, 0, 0, 0.5);", placed, Blend::Alpha)).transform =
            at(-2, 1, 0);
        scene.add("dots", Mesh({.positions = {{2, 1.5f, 0}}, .topology = Topology::Points}));
        scene.lights = {Light::point({0, 3, 3}, {40, 40, 40})};
        scene.lights[0].attenuation = {0, 0, 2};
    }};
    EXPECT_EQ(explained(hooks), "");
    EXPECT_EQ(explained(hooks, {"--msaa", "4", "--layer", "depth", "--wireframe", "--frames", "3"}), "");
}

TEST_F(Explain, EveryExampleReportsNothing) {
    for (const auto& entry : fs::directory_iterator(SOURCE_FOLDER "/examples")) {
        if (!entry.is_directory()) continue;
        const bool needsMore = entry.path().filename() == "terrain" || entry.path().filename() == "normals";
        const bool canRun = !needsMore || driverHasAllStages();
        EXPECT_THAT(
            runProgram({BUILD_FOLDER "/bin" / entry.path().filename(), "--headless", "--explain", "--validate",
                        "--size", "320x180"}),
            FieldsAre(canRun ? 0 : 1, _, Conditional(canRun, Not(HasSubstr("cannot be seen")), HasSubstr("it has no"))))
            << entry.path();
    }
}

TEST_F(Explain, TellsApartMoreShapesThanAStencilValueCan) {
    const std::string text = explained({[](Scene& scene) {
        const Mesh tile = square();
        for (int i = 0; i < 400; ++i) {
            const glm::vec2 cell(i % 20, i / 20);
            scene.add(fmt::format("tile {}", i), tile).transform =
                glm::translate(glm::vec3(cell * 0.2f - 1.9f, 0)) * glm::scale(glm::vec3{0.08f});
        }
        scene.add("lid", tile).transform = at(0, 0, 0.01f) * scene["tile 300"].transform * glm::scale(glm::vec3{1.3f});
    }});
    EXPECT_THAT(text, MatchesRegex("\"tile 300\" cannot be seen: it is hidden by \"lid\"[^\n]*\n"));
}

TEST_F(Explain, VisibleIsOff) {
    EXPECT_THAT(whyUnseen([](MultiShapeObject& thing, Scene&) { thing.visible = false; }),
                Says("visible is off on it"));
    EXPECT_THAT(whyUnseen([](MultiShapeObject& thing, Scene&) { thing[0].visible = false; }),
                Says("visible is off on its shape"));
    EXPECT_THAT(whyUnseen([](MultiShapeObject& thing, Scene&) {
                    thing.addShape("hip").visible = false;
                    thing.setParent("thing", "hip");
                    thing.transform = glm::mat4{0};
                }),
                Says("visible is off on \"hip\", a parent"));
}

TEST_F(Explain, NothingInItsMesh) {
    EXPECT_THAT(whyUnseen([](MultiShapeObject& thing, Scene&) { thing[0].mesh = Mesh(MeshData{}); }),
                Says("nothing in its mesh"));
    EXPECT_THAT(whyUnseen([](MultiShapeObject& thing, Scene&) { thing[0].mesh = {}; }), Says("nothing in its mesh"));
    EXPECT_THAT(explained({}), Says("the scene is empty"));
}

TEST_F(Explain, NeverDrawn) {
    const auto one = [](Scene& scene) { scene.add("thing", Mesh::cube()); };
    const auto drawing = [&](const std::function<void(Canvas&, const Scene&)>& draw) {
        return explained({one, {}, [&](Canvas& canvas, const Scene& scene, const Frame&) { draw(canvas, scene); }});
    };
    const RenderTarget target, depthOnly({.colors = {}});
    EXPECT_THAT(drawing([](Canvas&, const Scene&) {}), Says("\"thing\"", "draw hook never draws it"));
    EXPECT_THAT(drawing([&](Canvas& canvas, const Scene& scene) { canvas.pass(target).draw(scene); }),
                Says("RenderTarget that nothing shows"));
    EXPECT_THAT(drawing([&](Canvas& canvas, const Scene& scene) { canvas.pass(depthOnly).draw(scene); }),
                Says("RenderTarget with no colour"));
    EXPECT_EQ(drawing([](Canvas& canvas, const Scene& scene) { canvas.draw(scene["thing"][0].mesh); }), "");
    EXPECT_EQ(drawing([&](Canvas& canvas, const Scene& scene) {
                  canvas.pass(target).draw(scene);
                  canvas.fullScreen(target.color());
              }),
              "");
}

TEST_F(Explain, NaNIsTracedToWhereItStarts) {
    EXPECT_THAT(whyUnseenAt(glm::rotate(1.0f, glm::vec3{0})), Says("NaN", "starts in its transform"));
    EXPECT_THAT(whyUnseen([](MultiShapeObject& thing, Scene&) {
                    thing.addShape("hip");
                    thing.addShape("knee").transform = at(INFINITY, 0, 0);
                    thing.setParent("knee", "hip");
                    thing.setParent("thing", "knee");
                }),
                Says("NaN or infinity", "its shape \"knee\""));
}

TEST_F(Explain, ZeroScale) {
    EXPECT_THAT(whyUnseenAt(at(0, 0, 20) * glm::scale(glm::vec3{0})), Says("zero scale", "(0, 0, 0)"));
    EXPECT_THAT(whyUnseenAt(glm::mat4{0}), Says("zero scale"));
    EXPECT_THAT(whyUnseenAt(glm::scale(glm::vec3{1, 0, 1})), Says("zero scale", "(1, 0, 1)"));
    EXPECT_THAT(whyUnseenAt(at(0, 0, 20) * glm::scale(glm::vec3{1, 0, 1})), Says("behind"))
        << "flat is not the fault here";
}

TEST_F(Explain, Transposed) {
    EXPECT_THAT(whyUnseen([](MultiShapeObject& thing, Scene&) {
                    thing[0].placement = at(3, 0, 0);
                    thing.transform = glm::transpose(at(-2, 0, 0));
                }),
                Says("its transform looks transposed", "(-2, 0, 0, "));
}

TEST_F(Explain, OutOfTheCamerasSight) {
    EXPECT_THAT(whyUnseenAt(at(0, 0, 20)), Says("behind the camera", "(0, 0, 20)"));
    EXPECT_THAT(whyUnseenAt(at(0, 0, 4.95f) * glm::scale(glm::vec3{0.02f})),
                Says("nearer than the near plane", "0.06", "0.1"));
    EXPECT_THAT(whyUnseenAt(at(0, 0, -1995.5f)), Says("beyond the far plane", "2000", "1000"));
    EXPECT_THAT(whyUnseenAt(at(50, 0, 0)), Says("outside the view, to the right:"));
    EXPECT_THAT(whyUnseenAt(at(-50, 0, 0)), Says("outside the view, to the left:"));
    EXPECT_THAT(whyUnseenAt(at(0, 50, 0)), Says("outside the view, above:"));
    EXPECT_THAT(whyUnseenAt(at(0, -50, 0)), Says("outside the view, below:"));
    EXPECT_THAT(whyUnseenAt(glm::scale(glm::vec3{1e5f})), Says("outside the view, around the camera", "1e+05"));
}

TEST_F(Explain, BoundsInViewAreNotEnough) {
    EXPECT_THAT(whyUnseen([](MultiShapeObject& thing, Scene&) {
                    thing[0].mesh = Mesh::torus();
                    thing.transform = glm::rotate(quarterTurn, xAxis) * glm::scale(glm::vec3{30, 1, 30});
                }),
                Says("outside the view"));
}

TEST_F(Explain, SmallerThanAPixel) {
    EXPECT_THAT(whyUnseenAt(at(0.013f, 0.013f, 0) * glm::scale(glm::vec3{0.001f})),
                Says("smaller than a pixel", "0.001"));
    EXPECT_THAT(whyUnseen([](MultiShapeObject& thing, Scene&) { thing[0].mesh = Mesh::plane(); }), Says("edge on"));
}

TEST_F(Explain, EveryFaceCulled) {
    const auto oneSided = [](const Mesh& mesh, const glm::mat4& transform) {
        return whyUnseen([&](MultiShapeObject& thing, Scene&) {
            thing[0].mesh = mesh;
            thing[0].material = {.opacity = 0, .doubleSided = false};  // Culling comes first.
            thing.transform = transform;
        });
    };
    EXPECT_THAT(oneSided(square(), glm::rotate(2 * quarterTurn, yAxis)),
                Says("every face is culled", "counter-clockwise"));
    EXPECT_THAT(oneSided(Mesh::cube(), glm::scale(glm::vec3{30})), Says("every face is culled", "is inside it"));
}

TEST_F(Explain, FullyTransparent) {
    EXPECT_THAT(whyUnseenWith({.opacity = 0}), Says("fully transparent", "opacity is 0"));
    EXPECT_THAT(whyUnseenWith({.texture = Texture(Image(1, 1, {1, 1, 1, 0})), .alphaMode = AlphaMode::Mask}),
                Says("fully transparent", "textures"));
    EXPECT_THAT(whyUnseenWith(shaded("color = vec4(1, 0, 0, 0);", "", Blend::Alpha)),
                Says("fully transparent", "mine.frag"));
}

TEST_F(Explain, ItsOwnShader) {
    EXPECT_THAT(whyUnseenWith(shaded("color = vec4(1); if (gl_FragCoord.z > 0.0) discard;")),
                Says("mine.frag", "discards"));
    EXPECT_THAT(whyUnseenWith(shaded("color = vec4(1);", placed + "gl_Position.x += 100.0;")),
                Says("shader moves it away"));
    EXPECT_THAT(whyUnseen([&](MultiShapeObject& thing, Scene&) {
                    thing.setMaterial(shaded("color = vec4(1);", placed));
                    thing.transform = at(0, 0, 20);
                }),
                Says("behind the camera"));
    EXPECT_EQ(explained({[&](Scene& scene) {
                  scene.add("thing", square(), shaded("color = vec4(1);", "gl_Position = vec4(vertexPosition, 2);"))
                      .transform = at(0, 0, 20);
              }}),
              "")
        << "it ignores its matrix, and is seen";
}

TEST_F(Explain, HiddenByAnother) {
    const auto behind = [](const Mesh& mesh, const glm::mat4& transform, const Material& material) {
        return whyUnseen([&](MultiShapeObject& thing, Scene& scene) {
            thing[0].material.opacity = material.shininess == 1 ? 0.5f : 1;
            scene.add("wall", mesh, material).transform = transform;
        });
    };
    EXPECT_THAT(behind(square(), at(0, 0, 1), {}), Says("hidden by \"wall\"", "in front"));
    EXPECT_THAT(behind(square(), at(0, 0, 1), {.shininess = 1}), Says("hidden by \"wall\""))
        << "glass can be hidden too";
    EXPECT_THAT(behind(Mesh::cube(), glm::mat4{1}, Material::matte(xAxis)), Says("hidden by \"wall\"", "same place"));
    EXPECT_EQ(explained({[&](Scene& scene) {
                  scene.add("thing", Mesh::cube());
                  scene.add("net", square(), shaded("color = vec4(1); if (mod(gl_FragCoord.x, 4.0) < 2.0) discard;"))
                      .transform = at(0, 0, 1);
              }}),
              "")
        << "it shows through the holes";
    EXPECT_THAT(explained({[](Scene& scene) { scene.add("thing", Mesh::cube()); },
                           {},
                           [](Canvas& canvas, const Scene& scene, const Frame&) {
                               canvas.draw(scene);
                               canvas.fullScreen(createDebugTexture());
                           }}),
                Says("hidden by canvas.fullScreen"));
}

TEST_F(Explain, BlackOrLikeTheBackground) {
    EXPECT_THAT(whyUnseenWith(Material::matte({0, 0, 0})), Says("black", "colours are zero"));
    EXPECT_THAT(whyUnseenWith({.specular = {}, .texture = Texture(Image(1, 1, {0, 0, 0}))}),
                Says("black", "colours are zero"));
    EXPECT_THAT(whyUnseenWith(Material::unlit(srgb(10, 60, 90))), Says("background's colour", "(10, 60, 90)"));
    EXPECT_THAT(whyUnseenWith(shaded("color = vec4(0);")), Says("black", "mine.frag"));
    EXPECT_THAT(whyUnseen([](MultiShapeObject&, Scene& scene) {
                    scene.ambient = {};
                    scene.lights = {Light::point({0, 0, 0})};
                }),
                Says("black", "no light reaches"));
    const RenderTarget target;
    const Material darkening = shaded("color = vec4(0);");
    EXPECT_THAT(explained({[](Scene& scene) { scene.add("thing", Mesh::cube()); },
                           {},
                           [&](Canvas& canvas, const Scene& scene, const Frame&) {
                               canvas.pass(target).draw(scene);
                               canvas.fullScreen(target.color());
                               canvas.fullScreen(darkening);
                           }}),
                Says("black", "after canvas.fullScreen"));
}

TEST_F(Explain, WhatIsNotInTheSceneIsExplainedToo) {
    const Mesh cube = Mesh::cube();
    EXPECT_THAT(explained({{},
                           {},
                           [&](Canvas& canvas, const Scene&, const Frame&) {
                               canvas.draw(cube, at(0, 0, 20));
                               MultiShapeObject brief;
                               brief.name = "brief";
                               brief.addShape("only", Mesh::sphere());
                               canvas.draw(brief, at(NAN, 0, 0));
                           }}),
                Says("a mesh of 12 triangles on the canvas cannot be seen: it is behind",
                     "\"brief\" cannot be seen: NaN", "given to the canvas"));
}

TEST_F(Explain, ABrokenCameraComesFirst) {
    const auto isFirst = [](auto... parts) { return AllOf(StartsWith("the camera is broken: "), Says(parts...)); };
    EXPECT_THAT(ofCamera({.position = {1, 2, 3}, .target = {1, 2, 3}}),
                isFirst("eye is on the target", "\"thing\" cannot be seen: the camera"));
    EXPECT_THAT(ofCamera({.position = {0, 5, 0}}), AllOf(isFirst("lies along the view"), Not(HasSubstr("thing"))));
    EXPECT_THAT(ofCamera({.nearPlane = 0}), isFirst("near plane is 0"));
    EXPECT_THAT(ofCamera({.nearPlane = 100, .farPlane = 1}), isFirst("near plane (100)", "far plane (1)"));
    EXPECT_THAT(ofCamera({.fovDegrees = glm::radians(60.0f)}), isFirst("looks like radians", "degrees: 60"));
    EXPECT_THAT(ofCamera({.fovDegrees = 2578}), isFirst("between 0 and 180"));
    EXPECT_THAT(ofCamera({.position = {NAN, 0, 0}}), isFirst("NaN"));
    EXPECT_THAT(ofCamera({.view = glm::lookAt(yAxis, {0, 0, 0}, yAxis)}), isFirst("view matrix holds NaN"));
    EXPECT_THAT(ofCamera({.view = glm::transpose(at(0, 0, -5))}), isFirst("transposed"));
    EXPECT_THAT(ofCamera({.projection = glm::perspective(60.0f, 1.0f, 0.1f, 9.0f)}), isFirst("glm::radians(60.0f)"));
    EXPECT_THAT(ofCamera({.projection = glm::perspective(1.0f, 1.0f, 0.0f, 9.0f)}), isFirst("near plane of zero"));
    EXPECT_THAT(ofCamera({.projection = glm::perspective(1.0f, 1.0f, 9.0f, 1.0f)}), isFirst("past its far plane"));
    EXPECT_THAT(ofCamera({.projection = glm::transpose(glm::perspective(1.0f, 1.0f, 0.1f, 9.0f))}),
                isFirst("transposed"));
    EXPECT_EQ(ofCamera({.projection = glm::perspective(1.0f, 1.0f, 0.1f, 9.0f)}), "");
    EXPECT_EQ(ofCamera({.projection = glm::ortho(-2.0f, 2.0f, -2.0f, 2.0f, 0.0f, 9.0f)}), "");
}

TEST_F(Explain, ColoursGivenAsBytes) {
    EXPECT_THAT(
        explained({[](Scene& scene) {
            scene.add("thing", Mesh::cube(), {.diffuse = {255, 128, 0}});
            scene.lights = {Light::point({0, 0, 4}, {0.5f, 0.5f, 0.5f}), Light::directional(-zAxis, {200, 200, 180})};
        }}),
        AllOf(Says("lights[1] is (200, 200, 180)", "diffuse colour of \"thing\"", "0-255", "srgb(255, 128, 0)"),
              Not(HasSubstr("lights[0]"))));
}

}  // namespace easel::test
