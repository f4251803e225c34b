// Two passes. The first notes how far the sun sees; in the second, whatever lies beyond that is in shadow.
#include <easel/easel.h>

#include <cmath>

class ShadowMap : public easel::VulkanGraphicsApp {
    void setupScene(easel::Scene& scene) override {
        scene.add("floor", easel::Mesh::cylinder(96)).transform =
            glm::translate(glm::vec3{0, -0.1f, 0}) * glm::scale(glm::vec3{9, 0.2f, 9});
        scene.add("ball", easel::Mesh::sphere(), easel::Material::matte({0.1f, 0.4f, 0.9f})).transform =
            glm::translate(glm::vec3{0, 1, 0});
        scene.add(loadShapeFile("assets/dummy.obj")).transform = glm::translate(glm::vec3{-2, 0, 1});
        scene.add(loadShapeFile("assets/knot.obj")).transform = glm::translate(glm::vec3{1.2f, 0, -2});
        const auto shadowed = createPipeline({.fragment = "shadow_map/shadowed.frag"});
        for (auto& object : scene) {
            for (auto& shape : object) shape.material.pipeline = shadowed;
        }
        scene.camera.position = {0, 4, 6.5f};
        sun_.projection = glm::ortho(-5.0f, 5.0f, -5.0f, 5.0f, 1.0f, 20.0f);
    }

    void updateTransforms(easel::Scene& scene, const easel::Frame& frame) override {
        sun_.position = 7.0f * glm::vec3{-std::cos(0.4f * frame.time), 1, std::sin(0.4f * frame.time)};
        scene.lights = {easel::Light::directional(-sun_.position)};
        const glm::mat4 worldToSun = *sun_.projection * sun_.viewMatrix();
        for (auto& object : scene) {
            for (auto& shape : object) shape.material.set("shadowMap", map_.depth()).set("worldToSun", worldToSun);
        }
    }

    void draw(easel::Canvas& canvas, const easel::Scene& scene, const easel::Frame&) override {
        canvas.pass(map_, {.camera = sun_, .pipeline = depthOnly_}).draw(scene);
        canvas.draw(scene);
    }

    easel::Camera sun_;
    easel::RenderTarget map_{{.size = {2048, 2048}, .colors = {}}};
    // Without the bias, a surface would shadow itself in stripes.
    easel::Pipeline depthOnly_ = createPipeline({.fragment = "shadow_map/depth.frag", .depthBias = 8, .slopeBias = 3});
};

int main(int argc, char** argv) { return ShadowMap{}.run(argc, argv); }
