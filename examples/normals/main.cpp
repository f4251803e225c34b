// A geometry shader turns each triangle into three short lines: its corners' normals.
#include <easel/easel.h>

class Normals : public easel::VulkanGraphicsApp {
    void setupScene(easel::Scene& scene) override {
        const auto clay = easel::Material::matte(easel::srgb(90, 110, 150));
        scene.add("ball", easel::Mesh::sphere(24), clay).transform =
            glm::translate(glm::vec3{-1.6f, 0, 0}) * glm::scale(glm::vec3{2});
        scene.add("ring", easel::Mesh::torus(24), clay);
    }

    void updateTransforms(easel::Scene& scene, const easel::Frame& frame) override {
        scene["ring"].transform = glm::translate(glm::vec3{1.6f, 0, 0}) *
                                  glm::rotate(0.5f * frame.time + 1, glm::vec3{1, 0, 0.5f}) *
                                  glm::scale(glm::vec3{2.4f});
    }

    void draw(easel::Canvas& canvas, const easel::Scene& scene, const easel::Frame&) override {
        canvas.draw(scene);
        for (const auto& object : scene) canvas.draw(object[0].mesh, object.transform, hair_);
    }

    easel::Material hair_{
        .pipeline = createPipeline(
            {.vertex = "normals/hair.vert", .geometry = "normals/hair.geom", .fragment = "normals/hair.frag"})};
};

int main(int argc, char** argv) { return Normals{}.run(argc, argv); }
