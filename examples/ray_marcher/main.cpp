// No meshes at all: one fragment shader walks a ray for each pixel. The mouse moves the camera as ever.
#include <easel/easel.h>

class RayMarcher : public easel::VulkanGraphicsApp {
    void setupScene(easel::Scene& scene) override { scene.camera.position = {1, 1.3f, 5.5f}; }

    void draw(easel::Canvas& canvas, const easel::Scene&, const easel::Frame&) override { canvas.fullScreen(march_); }

    easel::Material march_{.pipeline = createPipeline({.fragment = "ray_marcher/march.frag"})};
};

int main(int argc, char** argv) { return RayMarcher{}.run(argc, argv); }
