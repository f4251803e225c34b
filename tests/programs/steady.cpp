// Prints how often `new` is called in steady frames of a scene that has a little of everything. Drivers use malloc.
#include <easel/easel.h>

#include <atomic>
#include <cstdio>
#include <cstdlib>
#include <new>

namespace {

std::atomic<long> allocations = 0;

class Steady : public easel::VulkanGraphicsApp {
    void setupScene(easel::Scene& scene) override {
        scene.add("a truck with a very long name", loadShapeFile("assets/truck.gltf"));
        scene.add(loadShapeFile("assets/globe.obj"));
        for (int i = 0; i < 3000; ++i) {
            const float share = static_cast<float>(i % 100) / 100;
            scene.add(std::to_string(i), cube_, {.diffuse = glm::vec3{share}, .opacity = i < 50 ? 0.5f : 1}).transform =
                glm::translate(glm::vec3{share, 0, 0}) * glm::scale(glm::vec3{0.01f});
        }
        scene.lights = {easel::Light::point({1, 2, 3}), easel::Light::directional({0, -1, 0})};
        scene.lights[1].castsShadows = true;
        scene.add(loadShapeFile("examples/character/sprout.glb"));
        scene.camera.autoClip = true;
        planet_.pipeline = createPipeline({.fragment = "examples/textured_obj/planet.frag"});
    }

    void updateTransforms(easel::Scene& scene, const easel::Frame& frame) override {
        if (frame.index == 10) allocations = 0;
        if (frame.index == 20) std::printf("%ld\n", allocations.load());
        scene["a truck with a very long name"]["wheel_1"].transform = glm::rotate(frame.time, glm::vec3{1, 0, 0});
        scene["sprout"].blend({"Walk", frame.time}, {"Wave", frame.time}, 0.5f);
        planet_.set("map", texture_).set("toSun", glm::vec3{frame.time, 0, 1});
    }

    void draw(easel::Canvas& canvas, const easel::Scene& scene, const easel::Frame&) override {
        canvas.pass(target_).draw(scene);
        canvas.fullScreen(target_.color());
        canvas.draw(cube_, glm::mat4{1}, planet_);
        canvas.axes();
    }

    easel::Mesh cube_ = easel::Mesh::cube();
    easel::Texture texture_ = easel::createDebugTexture();
    easel::Material planet_;
    easel::RenderTarget target_;
};

}  // namespace

void* operator new(std::size_t size) {
    ++allocations;
    if (void* memory = std::malloc(size)) return memory;
    throw std::bad_alloc();
}

// A sanitizer has a version of this too, whose memory `free` would refuse.
void* operator new(std::size_t size, const std::nothrow_t&) noexcept {
    ++allocations;
    return std::malloc(size);
}

void operator delete(void* memory) noexcept { std::free(memory); }

void operator delete(void* memory, std::size_t) noexcept { std::free(memory); }

int main(int argc, char** argv) { return Steady{}.run(argc, argv); }
