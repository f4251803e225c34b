// A skinned character: clips, a blend of two, a joint turned by hand, and a flag in its hand.
#include <easel/easel.h>

#include <cmath>

class Character : public easel::VulkanGraphicsApp {
    void setupScene(easel::Scene& scene) override {
        // Copies share their meshes, but each has a pose of its own.
        const easel::MultiShapeObject sprout = loadShapeFile("character/sprout.glb");
        scene.add("greeter", sprout).transform = glm::translate(glm::vec3{-1.6f, 0, 0});
        scene.add("walker", sprout).transform = glm::rotate(0.7f, glm::vec3{0, 1, 0});
        auto& runner = scene.add("runner", sprout);
        runner.transform = glm::translate(glm::vec3{1.6f, 0, 0}) * glm::rotate(0.7f, glm::vec3{0, 1, 0});

        // Joints are ordinary shapes, so anything can hang on one.
        runner.addShape("pole", easel::Mesh::cylinder(), easel::Material::pbr({0.95f, 0.7f, 0.3f}, 1, 0.25f))
            .transform = glm::translate(glm::vec3{0, 0, 0.3f}) * glm::rotate(1.57f, glm::vec3{1, 0, 0}) *
                         glm::scale(glm::vec3{0.04f, 1, 0.04f});
        runner.addShape("flag", easel::Mesh::cube(), easel::Material::pbr({0.8f, 0.05f, 0.05f}, 0, 0.8f)).transform =
            glm::translate(glm::vec3{0, 0.2f, 0.65f}) * glm::scale(glm::vec3{0.01f, 0.4f, 0.28f});
        runner.setParent("pole", "left_hand");
        runner.setParent("flag", "left_hand");

        scene.add("ground", easel::Mesh::plane(), easel::Material::pbr({0.3f, 0.34f, 0.45f}, 0, 0.9f)).transform =
            glm::scale(glm::vec3{600});
        scene.lights = {easel::Light::directional({0.6f, -1, -0.6f}, glm::vec3{0.8f})};
        scene.lights[0].castsShadows = true;
        scene.sky.brightness = 0.45f;
        scene.camera.position = {0, 2.8f, 4.1f};
        scene.camera.target = {0, 0.85f, 0};
    }

    void showControls(easel::Controls& controls, easel::Scene&) override { controls.slider("hurry", hurry_); }

    void updateTransforms(easel::Scene& scene, const easel::Frame& frame) override {
        scene["greeter"].pose("Wave", frame.time);
        scene["walker"].pose("Walk", frame.time + 0.3f);
        scene["runner"].blend({"Walk", 1.5f * frame.time}, {"Run", 1.5f * frame.time}, hurry_);
        // A clip writes a joint's placement, so its transform is still yours.
        scene["walker"]["head"].transform = glm::rotate(-0.8f * std::sin(frame.time), glm::vec3{0, 1, 0});
    }

    float hurry_ = 0.8f;
};

int main(int argc, char** argv) { return Character{}.run(argc, argv); }
