// The cube field in Easel.  Usage: bench_cubes COUNT [distinct] [idle] FLAG...
//
// "distinct" gives each cube its own colour, so that none can be instanced. "idle" lets the device finish before each
// frame, so that a CPU driver does not share the cores with the work that is timed.
#include "cube_field.h"

#include <easel/easel.h>
#include <easel/vulkan.h>

#include <algorithm>

class Cubes : public easel::VulkanGraphicsApp {
public:
    Cubes() : VulkanGraphicsApp({.argumentName = "COUNT"}) {}

private:
    bool has(const char* word) const {
        return std::find(arguments().begin(), arguments().end(), word) != arguments().end();
    }

    void setupScene(easel::Scene& scene) override {
        const int count = std::stoi(arguments().at(0));
        const easel::Mesh cube = easel::Mesh::cube();
        for (int i = 0; i < count; ++i) {
            const float blue = has("distinct") ? static_cast<float>(i) / static_cast<float>(count) : 0.8f;
            scene.add(std::to_string(i), cube, {.diffuse = {0.8f, 0.8f, blue}});
        }
        scene.camera.position = {0, 0, distanceFor(count)};
    }

    void updateTransforms(easel::Scene& scene, const easel::Frame& frame) override {
        if (has("idle")) vkDeviceWaitIdle(easel::vulkanContext().device);
        const int side = sideFor(static_cast<int>(scene.size()));
        int index = 0;
        for (auto& object : scene) object.transform = cubeMatrix(index++, side, frame.time);
    }
};

int main(int argc, char** argv) { return Cubes{}.run(argc, argv); }
