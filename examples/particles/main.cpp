// A fountain of 30,000 sparks that never leave the GPU: a compute shader moves them, and one draw shows them all.
#include <easel/easel.h>

#include <cmath>

// As in spark.glsl.
struct Spark {
    glm::vec4 position, velocity;
};

std::vector<Spark> makeSparks(int count) {
    const glm::vec4 gravity{0, -4, 0, 0};
    std::vector<Spark> sparks;
    for (int i = 0; i < count; ++i) {
        const glm::vec3 random = glm::fract(glm::sin(glm::dvec3{12.9, 78.2, 37.7} * (i + 1.0)) * 43758.5);
        const float angle = glm::two_pi<float>() * random.x, outwards = 1.1f * std::sqrt(random.y),
                    age = 2.5f * random.z;
        const glm::vec4 launch{outwards * std::cos(angle), 5, outwards * std::sin(angle), 0};
        sparks.push_back({launch * age + gravity * age * age / 2.0f, launch + gravity * age});
    }
    return sparks;
}

class Particles : public easel::VulkanGraphicsApp {
    void setupScene(easel::Scene& scene) override {
        move_.set("sparks", sparks_);
        glow_.set("sparks", sparks_);
        scene.background = {0, 0, 0};
        scene.camera.position = {0, 2.6f, 6};
        scene.camera.target = {0, 1.2f, 0};
    }

    void draw(easel::Canvas& canvas, const easel::Scene&, const easel::Frame& frame) override {
        canvas.compute(move_.set("seconds", frame.deltaTime), sparks_.size());
        canvas.drawInstanced(square_, sparks_.size(), glow_);
    }

    easel::StorageBuffer sparks_{makeSparks(30'000)};
    easel::Mesh square_ = easel::Mesh::plane();
    easel::Material move_{.pipeline = createPipeline({.compute = "particles/move.comp"})};
    easel::Material glow_{.pipeline = createPipeline({.vertex = "particles/spark.vert",
                                                      .fragment = "particles/spark.frag",
                                                      .blend = easel::Blend::Add,
                                                      .depthWrite = false})};
};

int main(int argc, char** argv) { return Particles{}.run(argc, argv); }
