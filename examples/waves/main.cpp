// A flat grid that the vertex shader moves. Hold Z: the wireframe moves too.
#include <easel/easel.h>

class Waves : public easel::VulkanGraphicsApp {
    void setupScene(easel::Scene& scene) override {
        auto water = easel::Material::shiny(glm::vec3{1}, 200);
        water.pipeline = createPipeline({.vertex = "waves/waves.vert", .fragment = "waves/waves.frag"});
        water.set("waves[0].direction", glm::vec2{1.5f, 0}).set("waves[0].height", 0.25f).set("waves[0].speed", 2.0f);
        water.set("waves[1].direction", glm::vec2{0, 2.5f}).set("waves[1].height", 0.12f).set("waves[1].speed", 1.3f);
        scene.add("water", easel::Mesh::plane(160), water).fitToSize(10);
        scene.lights = {easel::Light::directional({0.3f, -0.8f, 1})};
        scene.ambient = glm::vec3{0.3f};
        scene.camera.position = {3, 4, 8};
        scene.camera.target = {0, -0.8f, 0};
    }
};

int main(int argc, char** argv) { return Waves{}.run(argc, argv); }
