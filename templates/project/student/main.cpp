#include <easel/easel.h>

class MyApp : public easel::VulkanGraphicsApp {
    // Runs once.
    void setupScene(easel::Scene& scene) override {
        scene.add("ring", easel::Mesh::torus(), easel::Material::shiny(easel::srgb(240, 140, 40))).fitToSize(3);
    }

    // Runs before every frame.
    void updateTransforms(easel::Scene& scene, const easel::Frame& frame) override {
        scene["ring"].transform = glm::rotate(frame.time + 1, glm::vec3{1, 0, 0.3f});
    }
};

int main(int argc, char** argv) { return MyApp{}.run(argc, argv); }
