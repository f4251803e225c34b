// The first triangle, with shaders as an OpenGL textbook writes them. Change one and save it: the window follows.
#include <easel/easel.h>

class Triangle : public easel::VulkanGraphicsApp {
    void setupScene(easel::Scene& scene) override {
        const easel::Mesh mesh{easel::MeshData{
            .positions = {{-1.8f, -1.5f, 0}, {1.8f, -1.5f, 0}, {0, 1.5f, 0}},
            .colors = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
        }};
        const auto pipeline =
            createPipeline({.vertex = "triangle/triangle.vert", .fragment = "triangle/triangle.frag"});
        scene.add("triangle", mesh, {.pipeline = pipeline});
    }
};

int main(int argc, char** argv) { return Triangle{}.run(argc, argv); }
