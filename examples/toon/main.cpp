// Light in bands, and an outline: a swollen copy of which only the back faces are drawn.
#include <easel/easel.h>

class Toon : public easel::VulkanGraphicsApp {
    void setupScene(easel::Scene& scene) override {
        easel::Material paint{.diffuse = {1, 0.3f, 0.1f}, .pipeline = createPipeline({.fragment = "toon/bands.frag"})};
        scene.add("ball", easel::Mesh::sphere(), paint).transform = glm::scale(glm::vec3{2});
        paint.diffuse = {0.1f, 0.7f, 0.6f};
        scene.add("knot", loadShapeFile("assets/knot.obj")["knot"].mesh, paint).fitToSize(2);
        paint.diffuse = {0.9f, 0.7f, 0.1f};
        scene.add("ring", easel::Mesh::torus(), paint).fitToSize(1.9f);
        scene.lights = {easel::Light::directional({0.5f, -0.7f, -0.6f})};
        scene.background = easel::srgb(245, 235, 215);
    }

    void updateTransforms(easel::Scene& scene, const easel::Frame& frame) override {
        scene["knot"].transform =
            glm::translate(glm::vec3{-2.3f, 0, 0}) * glm::rotate(frame.time + 0.4f, glm::vec3{0, 1, 0});
        scene["ring"].transform =
            glm::translate(glm::vec3{2.3f, 0, 0}) * glm::rotate(frame.time + 1, glm::vec3{1, 0, 1});
    }

    void draw(easel::Canvas& canvas, const easel::Scene& scene, const easel::Frame&) override {
        canvas.draw(scene);
        for (const auto& object : scene) canvas.draw(object[0].mesh, object.worldMatrix(object[0].name), ink_);
    }

    easel::Material ink_{
        .pipeline = createPipeline(
            {.vertex = "toon/outline.vert", .fragment = "toon/outline.frag", .cull = easel::Cull::Front})};
};

int main(int argc, char** argv) { return Toon{}.run(argc, argv); }
