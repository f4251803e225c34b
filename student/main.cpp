// Your program. Change something, and start it again with ./run
//
// I J K L walk the dummy. Drag to look around. Hold 1 to 9 or Z to see what the picture is made of.
#include <easel/easel.h>

#include <cmath>

using easel::Key;

const glm::vec3 xAxis{1, 0, 0}, yAxis{0, 1, 0};

// Turns a shape about its own middle. Its children go with it.
void turn(easel::Shape& shape, float radians, const glm::vec3& axis) {
    shape.transform = easel::rotateAbout(shape.center(), radians, axis);
}

class Demo : public easel::VulkanGraphicsApp {
    // Runs once.
    void setupScene(easel::Scene& scene) override {
        // Each file becomes an object: assets/dummy.obj is scene["dummy"].
        // To see the names of its shapes: ./run easel info assets --shapes
        scene.add(loadShapeFilesFromPath("assets"));
        scene["easel"].transform = glm::translate(glm::vec3{0.9f, 0, -1.7f}) * glm::scale(glm::vec3{1.15f});
        scene["globe"].transform = glm::translate(glm::vec3{-1.9f, 0, -0.6f});
        scene["knot"].transform = glm::translate(glm::vec3{2.4f, 0, 0.3f});
        scene["knot"]["knot"].material = easel::Material::shiny(easel::srgb(30, 185, 175));

        // A child follows its parent, so a knee that bends takes the shin and the foot along.
        auto& dummy = scene["dummy"];
        for (const std::string side : {"left_", "right_"}) {
            dummy.setParent(side + "thigh", side + "hip");
            dummy.setParent(side + "knee", side + "thigh");
            dummy.setParent(side + "shin", side + "knee");
            dummy.setParent(side + "foot", side + "shin");
            dummy.setParent(side + "arm", side + "shoulder");
            dummy.setParent(side + "elbow", side + "arm");
            dummy.setParent(side + "forearm", side + "elbow");
            dummy.setParent(side + "hand", side + "forearm");
        }

        scene.camera.position = {1.2f, 3.4f, 8.6f};
        scene.camera.target = {0, 0.45f, 0};
        scene.camera.fovDegrees = 38;
        scene.background = easel::srgb(26, 30, 50);
        scene.ambient = {0.13f, 0.15f, 0.24f};
        scene.lights = {
            easel::Light::point({}, {2.2f, 0.9f, 0.3f}),
            easel::Light::point({}, {0.3f, 0.9f, 2.4f}),
            easel::Light::spot({-3, 7, 6}, {3, -7, -6}, {0.8f, 0.7f, 0.58f}, glm::radians(30.0f)),
            easel::Light::directional({-1, -0.4f, 0.6f}, {0.15f, 0.2f, 0.35f}),
        };
        scene.lights[0].attenuation = scene.lights[1].attenuation = {1, 0, 1};  // These two fade with distance.
        scene.lights[2].castsShadows = true;
        scene.sky.brightness = 0.2f;  // The sky is to glTF's physically based materials what `ambient` is to others.
    }

    // Runs before every frame.
    void updateTransforms(easel::Scene& scene, const easel::Frame& frame) override {
        walk(scene["dummy"], frame);
        turn(scene["globe"]["planet"], 0.4f * frame.time, yAxis);
        turn(scene["knot"]["knot"], -0.6f * frame.time, yAxis);

        // Matrices act from right to left: out to the road first, and then around the middle.
        const float roadRadius = 4.1f, wheelRadius = 0.25f, distance = 3.9f + frame.time;
        auto& truck = scene["truck"];
        truck.transform = glm::rotate(distance / roadRadius, yAxis) * glm::translate(glm::vec3{-roadRadius, 0, 0});
        for (const char* wheel : {"wheel_1", "wheel_2", "wheel_3", "wheel_4"}) {
            truck[wheel].transform = glm::rotate(distance / wheelRadius, xAxis);
        }

        const float angle = 0.5f * frame.time + 1.15f;
        scene.lights[0].position = {3.3f * std::cos(angle), 1.0f, 3.3f * std::sin(angle)};
        scene.lights[1].position = {-3.3f * std::cos(angle), 1.8f, -3.3f * std::sin(angle)};
    }

    // Draws the scene, and whatever else should be in this one frame: here, a bulb at each moving light.
    void draw(easel::Canvas& canvas, const easel::Scene& scene, const easel::Frame&) override {
        canvas.draw(scene);
        for (const easel::Light& light : scene.lights) {
            if (light.type != easel::LightType::Point) continue;
            const glm::mat4 matrix = glm::translate(light.position) * glm::scale(glm::vec3{0.14f});
            canvas.draw(bulb_, matrix, easel::Material::unlit(0.7f * light.color));
        }
    }

    void walk(easel::MultiShapeObject& dummy, const easel::Frame& frame) {
        const auto held = [&](Key key) { return frame.input.isDown(key) ? 1.0f : 0.0f; };
        // Speeds are per second. Times deltaTime, they come out the same on a fast computer and a slow one.
        const float step = 1.5f * (held(Key::I) - held(Key::K)) * frame.deltaTime;
        heading_ += 2.5f * (held(Key::J) - held(Key::L)) * frame.deltaTime;
        position_ += step * glm::vec3{std::sin(heading_), 0, std::cos(heading_)};
        stride_ += 4 * step;
        dummy.transform = glm::translate(position_) * glm::rotate(heading_, yAxis);

        for (const std::string side : {"left_", "right_"}) {
            const float phase = side == "left_" ? stride_ : stride_ + glm::pi<float>();
            turn(dummy[side + "hip"], -0.45f * std::sin(phase), xAxis);
            turn(dummy[side + "knee"], 0.45f * (1 + std::cos(phase + 0.6f)), xAxis);
            turn(dummy[side + "shoulder"], 0.5f * std::sin(phase), xAxis);
            turn(dummy[side + "elbow"], -0.5f + 0.3f * std::sin(phase), xAxis);
        }
    }

    easel::Mesh bulb_ = easel::Mesh::sphere();
    glm::vec3 position_{0.1f, 0, 1.9f};
    float heading_ = 0.8f;
    float stride_ = 1.7f;
};

int main(int argc, char** argv) { return Demo{}.run(argc, argv); }
