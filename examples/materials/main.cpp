// Physically based materials under a panorama: rougher to the right, and more metallic upwards.
#include <easel/easel.h>

class Materials : public easel::VulkanGraphicsApp {
    void setupScene(easel::Scene& scene) override {
        scene.sky.panorama = createTexture("materials/evening.hdr");
        scene.sky.isBackground = true;
        scene.camera.position = {0, 0, 10};
        scene.camera.fovDegrees = 28;
    }

    void showControls(easel::Controls& controls, easel::Scene& scene) override {
        controls.color("base colour", color_);
        controls.slider("exposure", scene.exposure, 0, 4);
        controls.slider("sky's rotation", scene.sky.rotation, 0, glm::two_pi<float>());
    }

    void draw(easel::Canvas& canvas, const easel::Scene&, const easel::Frame&) override {
        for (int row = 0; row < 3; ++row) {
            for (int column = 0; column < 7; ++column) {
                const glm::vec2 cell(column, row);
                canvas.draw(ball_, glm::translate(1.15f * glm::vec3{cell.x - 3, cell.y - 1, 0}),
                            easel::Material::pbr(color_, cell.y / 2, cell.x / 6));
            }
        }
    }

    easel::Mesh ball_ = easel::Mesh::sphere();
    glm::vec3 color_{0.9f, 0.42f, 0.25f};
};

int main(int argc, char** argv) { return Materials{}.run(argc, argv); }
