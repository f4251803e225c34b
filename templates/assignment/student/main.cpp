#include "orbit.h"

class Orbit : public easel::VulkanGraphicsApp {
    void setupScene(easel::Scene& scene) override {
        scene.add("planet", easel::Mesh::sphere(), {.pipeline = createPipeline({.fragment = "planet.frag"})})
            .fitToSize(2);
        scene.add("moon", easel::Mesh::sphere()).fitToSize(0.5f);
    }

    void updateTransforms(easel::Scene& scene, const easel::Frame& frame) override {
        scene["moon"].transform = moonMatrix(2, frame.time);
    }
};

int main(int argc, char** argv) { return Orbit{}.run(argc, argv); }
