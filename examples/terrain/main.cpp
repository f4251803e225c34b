// A grid of 98 triangles, which the GPU cuts finer the nearer they are, and raises into an island. Hold Z to see how.
#include <easel/easel.h>

class Terrain : public easel::VulkanGraphicsApp {
    void setupScene(easel::Scene& scene) override {
        auto ground = easel::Material::matte(glm::vec3{1});
        ground.pipeline = createPipeline({.vertex = "terrain/terrain.vert",
                                          .tessControl = "terrain/terrain.tesc",
                                          .tessEvaluation = "terrain/terrain.tese",
                                          .fragment = "terrain/terrain.frag"});
        scene.add("island", easel::Mesh::plane(7), ground).fitToSize(9);
        scene.add("sea", easel::Mesh::plane(), easel::Material::matte(easel::srgb(40, 130, 190))).fitToSize(200);
        scene.lights = {easel::Light::directional({1, -0.8f, -0.4f}, {1.1f, 1, 0.9f})};
        scene.ambient = {0.15f, 0.2f, 0.3f};
        scene.background = easel::srgb(185, 215, 245);
        scene.camera.position = {2, 2.4f, 6};
        scene.camera.target = {0, 0.4f, 0};
    }
};

int main(int argc, char** argv) { return Terrain{}.run(argc, argv); }
