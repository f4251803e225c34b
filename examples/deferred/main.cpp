// Deferred shading: surfaces are stored once, in three images, and then each pixel is lit once by 48 lamps.
#include <easel/easel.h>

#include <cmath>

class Deferred : public easel::VulkanGraphicsApp {
    void setupScene(easel::Scene& scene) override {
        scene.add("floor", easel::Mesh::plane()).fitToSize(30);
        const easel::Mesh ball = easel::Mesh::sphere(), cube = easel::Mesh::cube();
        for (int i = 0; i < 36; ++i) {
            const glm::vec3 place =
                1.8f * (glm::vec3(i % 6, 0, i / 6) - glm::vec3{2.5f, -0.22f, 2.5f});  // NOLINT: whole rows
            scene.add(std::to_string(i), (i + i / 6) % 2 ? ball : cube).fitToSize(0.8f).transform =
                glm::translate(place);
        }
        scene.camera.position = {5, 6, 8};
        lighting_.set("albedos", surfaces_.color(0))
            .set("normals", surfaces_.color(1))
            .set("positions", surfaces_.color(2));
    }

    void updateTransforms(easel::Scene&, const easel::Frame& frame) override {
        std::vector<glm::vec3> positions, colors;
        for (int i = 0; i < 48; ++i) {
            const float angle = 2.4f * i + 0.3f * frame.time, radius = std::sqrt(i + 0.5f);
            positions.emplace_back(radius * std::cos(angle), 1, radius * std::sin(angle));
            colors.push_back(glm::max(glm::cos(glm::vec3{0, 2.1f, 4.2f} + 1.0f * i), 0.0f));
        }
        lighting_.set("lampPositions", positions).set("lampColors", colors);
    }

    void draw(easel::Canvas& canvas, const easel::Scene& scene, const easel::Frame&) override {
        canvas.pass(surfaces_, {.background = easel::Color{0, 0, 0}, .pipeline = store_}).draw(scene);
        canvas.fullScreen(lighting_);
    }

    using Format = easel::PixelFormat;
    easel::RenderTarget surfaces_{{.colors = {Format::Srgb8, Format::Float16, Format::Float32}}};
    easel::Pipeline store_ = createPipeline({.fragment = "deferred/store.frag"});
    easel::Material lighting_{.pipeline = createPipeline({.fragment = "deferred/light.frag"})};
};

int main(int argc, char** argv) { return Deferred{}.run(argc, argv); }
