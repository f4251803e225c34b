// Bloom: the scene is drawn with light above 1, and what is above 1 is blurred and added back.
#include <easel/easel.h>

class Bloom : public easel::VulkanGraphicsApp {
    void setupScene(easel::Scene& scene) override {
        const easel::Mesh knot = loadShapeFile("assets/knot.obj")["knot"].mesh;
        scene.add("cube", easel::Mesh::cube(), easel::Material::unlit({3, 1.4f, 0.2f}));
        scene.add("knot", knot, {.diffuse = {0.2f, 1, 2}, .emissive = {0, 0.4f, 1.2f}}).fitToSize(1.9f);
        scene.add("ring", easel::Mesh::torus(), {.diffuse = {2, 0.2f, 1}, .emissive = {1.2f, 0, 0.5f}}).fitToSize(1.6f);
        scene.background = {0, 0, 0};

        across_.set("source", picture_.color()).set("direction", glm::vec2{1, 0});
        down_.set("source", halfBlurred_.color()).set("direction", glm::vec2{0, 1}).set("threshold", 0.0f);
        add_.set("picture", picture_.color()).set("glow", blurred_.color());
    }

    void showControls(easel::Controls& controls, easel::Scene&) override {
        controls.slider("threshold", threshold_, 0, 3);
        across_.set("threshold", threshold_);
    }

    void updateTransforms(easel::Scene& scene, const easel::Frame& frame) override {
        scene["cube"].transform = glm::rotate(frame.time, glm::vec3{1, 1, 0});
        scene["knot"].transform = glm::translate(glm::vec3{-2.2f, 0, 0}) * glm::rotate(frame.time, glm::vec3{0, 1, 0});
        scene["ring"].transform =
            glm::translate(glm::vec3{2.2f, 0, 0}) * glm::rotate(frame.time + 0.6f, glm::vec3{1, 0, 1});
    }

    void draw(easel::Canvas& canvas, const easel::Scene& scene, const easel::Frame&) override {
        canvas.pass(picture_).draw(scene);
        canvas.pass(halfBlurred_).fullScreen(across_);
        canvas.pass(blurred_).fullScreen(down_);
        canvas.fullScreen(add_);
    }

    float threshold_ = 1;
    const easel::RenderTargetSettings half_{.scale = 0.5f, .colors = {easel::PixelFormat::Float16}};
    easel::RenderTarget picture_{{.colors = {easel::PixelFormat::Float16}}}, halfBlurred_{half_}, blurred_{half_};
    easel::Material across_{.pipeline = createPipeline({.fragment = "bloom/blur.frag"})}, down_ = across_;
    easel::Material add_{.pipeline = createPipeline({.fragment = "bloom/add.frag"})};
};

int main(int argc, char** argv) { return Bloom{}.run(argc, argv); }
