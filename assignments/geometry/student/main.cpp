// A still life made of your surfaces. You need not change this file.
#include "shapes.h"

#include <cmath>
#include <functional>

// A tube that winds around Y, and grows as it goes.
glm::vec3 shellPoint(float u, float v) {
    const float angle = 8 * glm::pi<float>() * u, size = std::exp(2.6f * (u - 1)), through = glm::two_pi<float>() * v;
    const float tube = 0.5f + 0.025f * std::cos(16 * through), reach = 0.42f + tube * std::cos(through);
    return size * glm::vec3{reach * std::sin(angle), 1.2f * tube * std::sin(through) - 1.75f, reach * std::cos(angle)};
}

easel::Mesh meshOf(const std::function<glm::vec3(float, float)>& surface, int columns, int rows, bool isFlat = false) {
    easel::MeshData data{.indices = gridIndices(columns, rows)};
    for (int row = 0; row <= rows; ++row) {
        for (int column = 0; column <= columns; ++column)
            data.positions.push_back(surface(static_cast<float>(column) / static_cast<float>(columns),
                                             static_cast<float>(row) / static_cast<float>(rows)));
    }
    if (data.indices.empty())
        return easel::Mesh({.positions = data.positions, .topology = easel::Topology::Points});  // until task 1 is done
    if (isFlat) return easel::Mesh(flatShaded(data.positions, data.indices));
    data.normals = smoothNormals(data.positions, data.indices);
    return easel::Mesh(data);
}

class StillLife : public easel::VulkanGraphicsApp {
    void setupScene(easel::Scene& scene) override {
        std::vector<glm::vec2> vase;
        for (int i = 0; i <= 40; ++i) {
            const float share = static_cast<float>(i) / 40;
            vase.emplace_back(0.55f + 0.3f * std::sin(6.4f * share - 0.5f) - 0.1f * share, 2.6f * share);
        }
        const std::vector<glm::vec2> gem{{0.01f, 0}, {0.6f, 0.6f}, {0.38f, 0.85f}, {0.01f, 0.85f}};
        const auto add = [&](const char* name, const easel::Mesh& mesh, glm::vec3 color, const glm::mat4& transform) {
            scene.add(name, mesh, easel::Material::shiny(color)).transform = transform;
        };
        const glm::mat4 seamBehind = glm::rotate(glm::pi<float>(), glm::vec3{0, 1, 0});
        add("vase", meshOf([&](float u, float v) { return lathePoint(vase, u, v); }, 48, 40), {0.03f, 0.2f, 0.7f},
            glm::translate(glm::vec3{-0.3f, 0, -1}) * seamBehind);
        add("ring", meshOf([](float u, float v) { return torusPoint(0.6f, 0.2f, u, v); }, 48, 24), {0.9f, 0.55f, 0.08f},
            glm::translate(glm::vec3{-1.7f, 0.2f, 0.6f}) * seamBehind);
        add("gem", meshOf([&](float u, float v) { return lathePoint(gem, u, v); }, 8, 3, true), {0.8f, 0.03f, 0.12f},
            glm::translate(glm::vec3{0, 0, 1.4f}));
        add("shell", meshOf(shellPoint, 200, 64), {0.95f, 0.65f, 0.5f},
            glm::translate(glm::vec3{2.4f, 1.9f, -0.6f}) * glm::rotate(-0.7f, glm::vec3{0.6f, 0, 1}) *
                glm::rotate(0.9f, glm::vec3{0, 1, 0}) * glm::scale(glm::vec3{0.85f}));
        scene.add("table", easel::Mesh::cylinder(96), easel::Material::matte({0.12f, 0.1f, 0.1f})).transform =
            glm::translate(glm::vec3{0, -0.1f, 0}) * glm::scale(glm::vec3{6.4f, 0.2f, 6.4f});

        scene.camera.position = {0, 3, 5.6f};
        scene.camera.target = {0, 0.8f, 0};
        scene.ambient = glm::vec3{0.25f};
        scene.lights = {easel::Light::directional({1, -1.6f, -1.4f}),
                        easel::Light::directional({-1, -0.2f, 0.3f}, {0.2f, 0.25f, 0.4f})};
    }

    void updateTransforms(easel::Scene& scene, const easel::Frame& frame) override {
        scene["gem"][0].transform = glm::rotate(0.5f * frame.time + 0.2f, glm::vec3{0, 1, 0});
    }
};

int main(int argc, char** argv) { return StillLife{}.run(argc, argv); }
