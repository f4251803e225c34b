// The stones, and the passes that use your code. You need not change this file.
#include "sun.h"

#include <cmath>

class Stones : public easel::VulkanGraphicsApp {
    enum View { Everything, Hard, Soft, Blur, Tone };

    void setupScene(easel::Scene& scene) override {
        const easel::Mesh cube = easel::Mesh::cube();
        const easel::Material stone{.diffuse = {0.6f, 0.55f, 0.5f}, .pipeline = lit_};
        scene.add("ground", easel::Mesh::cylinder(96), {.diffuse = {0.3f, 0.36f, 0.14f}, .pipeline = lit_}).transform =
            glm::translate(glm::vec3{0, -0.1f, 0}) * glm::scale(glm::vec3{11, 0.2f, 11});
        auto& stones = scene.add("stones", easel::MultiShapeObject{});
        for (int gate = 0; gate < 5; ++gate) {
            const glm::mat4 place =
                glm::rotate(glm::radians(72.0f * static_cast<float>(gate) + 40), glm::vec3{0, 1, 0}) *
                glm::translate(glm::vec3{0, 0, 2.7f});
            const auto add = [&](const char* part, glm::vec3 middle, glm::vec3 size) {
                stones.addShape(part + std::to_string(gate), cube, stone).placement =
                    place * glm::translate(middle) * glm::scale(size);
            };
            add("left", {-0.55f, 0.75f, 0}, {0.45f, 1.5f, 0.4f});
            add("right", {0.55f, 0.75f, 0}, {0.45f, 1.5f, 0.4f});
            add("lintel", {0, 1.65f, 0}, {1.8f, 0.3f, 0.5f});
        }
        scene.add("orb", easel::Mesh::sphere(), {.emissive = {1, 9, 14}, .pipeline = lit_}).transform =
            glm::translate(glm::vec3{0, 1.1f, 0});
        scene.camera.position = {0, 4.6f, 8.2f};
        scene.camera.target = {0, 0.1f, 0};
        scene.background = {0.06f, 0.035f, 0.1f};
    }

    void showControls(easel::Controls& controls, easel::Scene&) override {
        controls.choice("view", view_, {"everything", "hard", "soft", "blur", "tone"});
        controls.slider("bias", bias_, 0, 0.02f);
        controls.slider("exposure", exposure_, 0.1f, 8);
    }

    void updateTransforms(easel::Scene& scene, const easel::Frame& frame) override {
        const float angle = 0.15f * frame.time - 0.35f;
        const glm::vec3 toSun = glm::normalize(glm::vec3{-std::cos(angle), 0.62f, -std::sin(angle)});
        // Alone, the shadows use a camera that is known to work.
        const easel::Camera known{.position = 9.0f * toSun, .fovDegrees = 80, .nearPlane = 3, .farPlane = 16};
        sun_.view = glm::mat4{1};
        sun_.projection =
            view_ == Everything ? worldToSun(-toSun, {0, 0, 0}, 5.8f) : known.projectionMatrix(1) * known.viewMatrix();
        const easel::Texture depth = map_.depth().withSettings({.wrapU = easel::Wrap::Clamp,
                                                                .wrapV = easel::Wrap::Clamp,
                                                                .magnify = easel::Filter::Nearest,
                                                                .minify = easel::Filter::Nearest});
        for (auto& object : scene) {
            for (auto& shape : object) {
                shape.material.set("shadowMap", depth)
                    .set("worldToSun", *sun_.projection)
                    .set("bias", bias_)
                    .set("isSoft", view_ != Hard);
                shape.material.set("toSun", toSun)
                    .set("sunColor", glm::vec3{1.5f, 1, 0.55f} * (view_ == Everything ? 1.6f : 1));
            }
        }
    }

    void draw(easel::Canvas& canvas, const easel::Scene& scene, const easel::Frame& frame) override {
        if (view_ <= Soft) canvas.pass(map_, {.camera = sun_, .pipeline = depthOnly_}).draw(scene);
        if (view_ == Hard || view_ == Soft) return canvas.draw(scene);
        easel::Canvas& first = canvas.pass(picture_);
        if (view_ == Everything)
            first.draw(scene);
        else
            first.fullScreen(view_ == Blur ? dots_ : ramps_);

        const float step = 1.0f / 150;  // of the picture's height
        if (view_ != Tone) {
            canvas.pass(across_).fullScreen(
                blur_.set("source", picture_.color())
                    .set("stride",
                         glm::vec2{step * static_cast<float>(frame.size.y) / static_cast<float>(frame.size.x), 0}));
            canvas.pass(blurred_).fullScreen(blur_.set("source", across_.color()).set("stride", glm::vec2{0, step}));
        }
        if (view_ == Blur) return canvas.fullScreen(blurred_.color());
        canvas.fullScreen(tone_.set("picture", picture_.color())
                              .set("glow", view_ == Tone ? dots_ : blurred_.color())
                              .set("exposure", exposure_));
    }

    // Test cards: a few bright squares, and colours that run far above 1.
    static easel::Texture makeCard(bool isRamps) {
        easel::Image image(20, 15, {0, 0, 0}, easel::PixelFormat::Float16);
        for (int y = 0; y < 15; ++y) {
            for (int x = 0; x < 20; ++x) {
                const glm::vec3 hue = 0.55f + 0.45f * glm::cos(static_cast<float>(y) * 0.45f + glm::vec3{0, 2, 4});
                const float brightness =
                    isRamps ? 0.03f * std::pow(1.4f, static_cast<float>(x)) : (x % 6 == 4 && y % 4 == 3 ? 2.0f : 0.02f);
                image.setPixel(x, y, hue * brightness);
            }
        }
        return easel::Texture(image, {.magnify = easel::Filter::Nearest, .mipmaps = false});
    }

    int view_ = Everything;
    float bias_ = 0.004f, exposure_ = 1;
    easel::Camera sun_;
    const easel::RenderTargetSettings bright_{.colors = {easel::PixelFormat::Float16}},
        small_{.scale = 0.5f, .colors = bright_.colors};
    easel::RenderTarget map_{{.size = {1024, 1024}, .colors = {}}}, picture_{bright_}, across_{small_},
        blurred_{small_};
    easel::Texture dots_ = makeCard(false), ramps_ = makeCard(true);
    easel::Pipeline depthOnly_ = createPipeline({.fragment = "depth.frag"}),
                    lit_ = createPipeline({.fragment = "scene.frag"});
    easel::Material blur_{.pipeline = createPipeline({.fragment = "blur.frag"})},
        tone_{.pipeline = createPipeline({.fragment = "tone.frag"})};
};

int main(int argc, char** argv) { return Stones{}.run(argc, argv); }
