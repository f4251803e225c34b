// An island, a track of rings, and three ways to see them. You need not change this file.
#include "flight.h"

#include <cmath>

float heightAt(float x, float z) {
    const auto peak = [&](float px, float pz, float height, float width) {
        return height * std::exp(-((x - px) * (x - px) + (z - pz) * (z - pz)) / (width * width));
    };
    const float hills =
        peak(0, 0, 7, 42) + peak(-4, -6, 22, 11) + peak(24, 14, 12, 8) + peak(-26, 18, 11, 8) + peak(20, -28, 9, 9);
    return hills * (1 + 0.13f * std::sin(0.5f * x + z) * std::cos(0.6f * z - 0.4f * x)) - 2.5f;
}

easel::Mesh makeIsland() {
    easel::MeshData data = easel::Mesh::plane(56).data();
    for (glm::vec3& position : data.positions) {
        position *= 130.0f;
        position.y = heightAt(position.x, position.z);
        const float y = position.y;
        data.colors.emplace_back(y < 0.7f ? glm::vec3{0.8f, 0.7f, 0.4f}
                                 : y < 7  ? glm::vec3{0.12f, 0.4f, 0.08f}
                                 : y < 17 ? glm::vec3{0.3f, 0.26f, 0.24f}
                                          : glm::vec3{1});
    }
    data.normals.clear();  // Easel makes new ones.
    return easel::Mesh(data);
}

class Flight : public easel::VulkanGraphicsApp {
    void setupScene(easel::Scene& scene) override {
        scene.add("island", makeIsland(), easel::Material::matte(glm::vec3{1}));
        scene.add("sea", easel::Mesh::plane(), easel::Material::matte({0.02f, 0.22f, 0.5f})).fitToSize(1500);
        scene.background = easel::srgb(165, 205, 245);
        scene.ambient = glm::vec3{0.35f, 0.4f, 0.55f};
        scene.lights = {easel::Light::directional({-1, -0.9f, -0.7f}, {1, 0.9f, 0.75f})};
        scene.camera.controls = easel::CameraControls::None;
        scene.camera.fovDegrees = 65;

        lengths_ = {0};
        for (int i = 0; i < static_cast<int>(track_.size()) * 50; ++i) {
            const float t = static_cast<float>(i) * step_;
            lengths_.push_back(lengths_.back() + glm::distance(splinePoint(track_, t), splinePoint(track_, t + step_)));
        }
    }

    void showControls(easel::Controls& controls, easel::Scene&) override {
        controls.choice("view", view_, {"ride", "free", "map"});
        if (view_ == 1) controls.text("Drag to look, and fly with W A S D.");
    }

    glm::vec3 pointAt(float distance) const { return splinePoint(track_, parameterAt(lengths_, step_, distance)); }

    void updateTransforms(easel::Scene& scene, const easel::Frame& frame) override {
        easel::Camera& camera = scene.camera;
        camera.up = {0, 1, 0};
        if (view_ == 0) {
            // Velocity and acceleration, from where the ride is a little earlier and later.
            const float distance = speed_ * (frame.time + 0.5f), reach = speed_ * 0.5f;
            const glm::vec3 before = pointAt(distance - reach), here = pointAt(distance),
                            after = pointAt(distance + reach);
            camera.position = here;
            camera.target = after;
            camera.up = bankedUp(glm::normalize(after - here), (before - 2.0f * here + after) / (0.5f * 0.5f));
        } else if (view_ == 1) {
            if (frame.input.isDown(easel::Key::MouseLeft)) head_ = turnHead(head_, frame.input.mouseDelta);
            // The built-in camera keys are off, since `controls` is None.
            position_ += flyStep(forwardOf(head_), 2 * speed_, frame);
            camera.position = position_;
            camera.target = position_ + forwardOf(head_);
        } else {
            camera.position = {0, 65, 62};
            camera.target = {0, 0, 6};
        }
    }

    void draw(easel::Canvas& canvas, const easel::Scene& scene, const easel::Frame&) override {
        canvas.draw(scene);
        constexpr int rings = 18;
        for (int i = 0; i < rings; ++i) {
            const float distance = lengths_.back() * static_cast<float>(i) / rings;
            const glm::mat4 facing = glm::inverse(glm::lookAt(pointAt(distance), pointAt(distance + 0.5f), {0, 1, 0}));
            canvas.draw(
                ring_, facing * glm::rotate(glm::half_pi<float>(), glm::vec3{1, 0, 0}) * glm::scale(glm::vec3{4, 2, 4}),
                easel::Material::shiny({1, 0.2f, 0.01f}));
        }
        for (int i = 0; view_ != 0 && i < static_cast<int>(lengths_.size()); i += 5)
            canvas.line(splinePoint(track_, static_cast<float>(i) * step_),
                        splinePoint(track_, static_cast<float>(i + 5) * step_));
    }

    const std::vector<glm::vec3> track_{{-12, 9, 48},   {8, 8, 24},   {15, 13, 0},  {8, 17, -24},
                                        {-18, 14, -28}, {-22, 9, -2}, {-42, 6, 12}, {-38, 7, 42}};
    const float step_ = 1.0f / 50, speed_ = 11;
    std::vector<float> lengths_;
    easel::Mesh ring_ = easel::Mesh::torus(24);
    int view_ = 0;
    Head head_;
    glm::vec3 position_{0, 14, 70};
};

int main(int argc, char** argv) { return Flight{}.run(argc, argv); }
