// Hierarchy with a matrix stack: a moon circles a planet that circles the sun.
#include <easel/easel.h>

class SolarSystem : public easel::VulkanGraphicsApp {
    void setupScene(easel::Scene& scene) override {
        scene.lights = {easel::Light::point({0, 0, 0}, glm::vec3{1.3f})};
        scene.ambient = glm::vec3{0.2f};
        scene.background = easel::srgb(8, 8, 20);
        scene.camera.position = {0, 4.5f, 8};
        scene.camera.target = {0, -0.6f, 0};
    }

    void draw(easel::Canvas& canvas, const easel::Scene&, const easel::Frame& frame) override {
        drawBall(canvas, 1.6f, easel::Material::unlit(easel::srgb(255, 200, 70)));

        enterOrbit(canvas, 1.7f, 1.2f * frame.time + 2.4f);
        drawBall(canvas, 0.45f, easel::Material::matte(easel::srgb(220, 110, 70)));
        stack_.popMatrix();

        enterOrbit(canvas, 3, 0.5f * frame.time);
        drawBall(canvas, 0.8f, {.texture = earth_});
        enterOrbit(canvas, 0.75f, 3 * frame.time);  // Still inside the planet's, so it is carried along.
        drawBall(canvas, 0.22f, {});
        stack_.popMatrix();
        stack_.popMatrix();

        enterOrbit(canvas, 4.8f, 0.2f * frame.time + 2.9f);
        const auto sand = easel::Material::matte(easel::srgb(235, 200, 150));
        drawBall(canvas, 1, sand);
        stack_.rotate(0.4f, {1, 0, 1});
        stack_.scale({2, 0.1f, 2});
        canvas.draw(ring_, stack_.topMatrix(), sand);
        stack_.popMatrix();
    }

    // Draws the circle, and then pushes a matrix that stands on it.
    void enterOrbit(easel::Canvas& canvas, float radius, float angle) {
        const auto pointAt = [&](float step) {
            return stack_.topMatrix() * glm::rotate(step * glm::two_pi<float>() / 96, yAxis_) *
                   glm::vec4{radius, 0, 0, 1};
        };
        for (int i = 0; i < 96; ++i) canvas.line(pointAt(i), pointAt(i + 1), easel::srgb(70, 75, 110));
        stack_.pushMatrix();
        stack_.rotate(angle, yAxis_);
        stack_.translate({radius, 0, 0});
    }

    void drawBall(easel::Canvas& canvas, float diameter, const easel::Material& material) {
        canvas.draw(ball_, stack_.topMatrix() * glm::scale(glm::vec3{diameter}), material);
    }

    const glm::vec3 yAxis_{0, 1, 0};
    easel::MatrixStack stack_;
    easel::Mesh ball_ = easel::Mesh::sphere(), ring_ = easel::Mesh::torus();
    easel::Texture earth_ = createTexture("assets/globe.png");
};

int main(int argc, char** argv) { return SolarSystem{}.run(argc, argv); }
