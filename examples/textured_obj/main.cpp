// A model from an OBJ file, whose texture is read by a shader of our own.
#include <easel/easel.h>

class TexturedObj : public easel::VulkanGraphicsApp {
    void setupScene(easel::Scene& scene) override {
        auto& planet = scene.add(loadShapeFile("assets/globe.obj"))["planet"];
        planet.material.pipeline = createPipeline({.fragment = "textured_obj/planet.frag"});
        planet.material.set("map", createTexture("assets/globe.png"));
        planet.material.set("toSun", glm::vec3{-0.6f, 0, 0.8f});
        scene.camera.position = {0, 1.5f, 2.8f};
        scene.camera.target = {0, 1, 0};
    }

    void updateTransforms(easel::Scene& scene, const easel::Frame& frame) override {
        scene["globe"]["planet"].transform = glm::rotate(0.3f * frame.time, glm::vec3{0, 1, 0});
    }
};

int main(int argc, char** argv) { return TexturedObj{}.run(argc, argv); }
