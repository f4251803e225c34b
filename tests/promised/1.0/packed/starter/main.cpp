#include <easel/easel.h>

float stepFrom(float place, float stride) {
    // TODO step: see README.md
    return place;
}

class Steps : public easel::VulkanGraphicsApp {
    void setupScene(easel::Scene& scene) override { scene.add("box", easel::Mesh::cube()); }

    void showControls(easel::Controls& controls, easel::Scene&) override {
        controls.slider("stride", stride_);
        if (controls.button("step back")) place_ -= 0.125f;
    }

    void updateTransforms(easel::Scene& scene, const easel::Frame& frame) override {
        if (frame.input.wasPressed(easel::Key::I)) place_ = stepFrom(place_, stride_);
        scene["box"].transform = glm::translate(glm::vec3{place_, 0, 0});
    }

    float place_ = 0, stride_ = 1;
};

int main(int argc, char** argv) { return Steps{}.run(argc, argv); }
