// A family of dogs on a walk, put together from your parts. You need not change this file.
#include "dog.h"

#include <cmath>

class Walk : public easel::VulkanGraphicsApp {
    void setupScene(easel::Scene& scene) override {
        scene.add("lawn", easel::Mesh::cylinder(96), easel::Material::matte({0.1f, 0.3f, 0.08f})).transform =
            glm::translate(glm::vec3{0, -0.1f, 0}) * glm::scale(glm::vec3{8.5f, 0.2f, 8.5f});
        scene.camera.position = {0, 3.2f, 7.8f};
        scene.camera.target = {0, 0.6f, 1};
        scene.background = easel::srgb(150, 195, 235);
        scene.ambient = glm::vec3{0.55f};
        scene.lights = {easel::Light::directional({-1, -2, -1.6f})};
    }

    void showControls(easel::Controls& controls, easel::Scene&) override {
        controls.choice("view", view_, {"family", "leg", "tail"});
        if (view_ == 1) controls.slider("hip", leg_.hip, -2, 2);
        if (view_ == 1) controls.slider("knee", leg_.knee, -2, 2);
        if (view_ == 2) controls.slider("links", links_, 1, 20);
        if (view_ != 1) controls.slider("curl", curl_, -1, 1);
    }

    void draw(easel::Canvas& canvas, const easel::Scene& scene, const easel::Frame& frame) override {
        Painter painter{canvas, cube_, sphere_, easel::Material::shiny({0.9f, 0.4f, 0.08f})};
        if (view_ > 0) return drawOnePart(painter);
        canvas.draw(scene);
        const glm::vec3 coats[] = {{0.9f, 0.4f, 0.08f}, {0.9f, 0.85f, 0.75f}, {0.45f, 0.2f, 0.08f}, {0.9f, 0.6f, 0.2f}};
        for (int dog = 0; dog < 4; ++dog) {
            const float size = dog == 0 ? 1 : 0.5f, number = static_cast<float>(dog);
            const float angle = 0.45f * frame.time - (dog == 0 ? 0 : 0.35f + 0.6f * number);
            painter.coat = easel::Material::shiny(coats[dog]);
            const Pose pose{
                .position = glm::vec3{2.7f * std::sin(angle), 0, 2.7f * std::cos(angle)} / size + 1.18f * yAxis,
                .heading = angle,
                .nod = sampleKeys(nods_, std::fmod(frame.time + number, 5.0f)),
                .wag = 0.5f * std::sin(9 * frame.time + number)};
            drawDog(painter, pose, size, frame.time);
        }
    }

    // The marker is drawn last, from the same stack, so it shows whether you have left that as it was.
    void drawOnePart(const Painter& painter) const {
        easel::MatrixStack stack;
        stack.translate(view_ == 1 ? glm::vec3{-0.3f, 2.5f, 1} : glm::vec3{1.6f, -1, 1});
        stack.scale(3.6f);
        if (view_ == 1) drawLeg(painter, stack, leg_);
        if (view_ == 2) drawTail(painter, stack, links_, curl_);
        painter.ball(stack.topMatrix() * glm::translate(0.14f * zAxis) * glm::scale(glm::vec3{0.08f}));
    }

    void drawDog(const Painter& painter, const Pose& pose, float size, float time) const {
        const Skeleton joints = placeJoints(pose);
        const glm::mat4 shrink = glm::scale(glm::vec3{size});
        const auto part = [&](const glm::mat4& joint, glm::vec3 place, glm::vec3 sides) {
            return shrink * joint * glm::translate(place) * glm::scale(sides);
        };
        painter.box(part(joints.body, {0, 0, 0}, {1.7f, 0.65f, 0.62f}));
        painter.box(part(joints.head, {0.15f, 0.2f, 0}, {0.65f, 0.6f, 0.6f}));
        painter.box(part(joints.head, {0.62f, 0.07f, 0}, {0.4f, 0.3f, 0.36f}));
        painter.ball(part(joints.head, {0.83f, 0.2f, 0}, glm::vec3{0.17f}));
        for (const float side : {-1.0f, 1.0f}) {
            painter.ball(part(joints.head, {0.44f, 0.35f, 0.2f * side}, glm::vec3{0.14f}));
            painter.ball(part(joints.head, {0, 0.2f, 0.35f * side}, {0.3f, 0.62f, 0.12f}));
        }
        for (int i = 0; i < 5; ++i) {
            easel::MatrixStack stack;
            stack.multMatrix(shrink * (i < 4 ? joints.hips[i] : joints.tail));
            if (i < 4) drawLeg(painter, stack, trot(i, time, 0.9f / size));
            if (i == 4) drawTail(painter, stack, links_, curl_);
        }
    }

    const std::vector<KeyFrame> nods_{{0, 0}, {1, 0.3f}, {2, 0.3f}, {2.6f, -0.6f}, {3.8f, -0.5f}, {4.6f, 0}};
    easel::Mesh cube_ = easel::Mesh::cube(), sphere_ = easel::Mesh::sphere(24);
    int view_ = 0, links_ = 8;
    float curl_ = -0.4f;
    LegAngles leg_{0.7f, -1.2f};
};

int main(int argc, char** argv) { return Walk{}.run(argc, argv); }
