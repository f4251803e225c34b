// A cube map as the sky, and mirrored in two shapes. With six files of your own, use easel::createCubeMap.
#include <easel/easel.h>

#include <cmath>

glm::vec3 skyColor(const glm::vec3& direction) {
    const float around = std::atan2(direction.x, direction.z);
    const float ridge = 0.07f + 0.04f * std::sin(5 * around) + 0.02f * std::sin(13 * around + 1);
    const glm::vec3 air = glm::mix(glm::vec3{1, 0.45f, 0.2f}, {0.06f, 0.15f, 0.55f}, std::sqrt(std::abs(direction.y)));
    const float sun = std::pow(std::max(glm::dot(direction, glm::normalize(glm::vec3{-0.5f, 0.2f, -1})), 0.0f), 500.0f);
    if (direction.y < 0) return air * 0.35f;
    return glm::mix(glm::vec3{0.07f, 0.04f, 0.1f}, air + sun,
                    glm::smoothstep(ridge - 0.004f, ridge + 0.004f, direction.y));
}

easel::Texture paintSky(int size) {
    std::array<easel::Image, 6> faces;
    faces.fill(easel::Image(size, size));
    for (int y = 0; y < size; ++y) {
        for (int x = 0; x < size; ++x) {
            const float s = (2 * x + 1.0f) / size - 1, t = (2 * y + 1.0f) / size - 1;
            const glm::vec3 directions[] = {{1, -t, -s}, {-1, -t, s}, {s, 1, t}, {s, -1, -t}, {s, -t, 1}, {-s, -t, -1}};
            for (int face = 0; face < 6; ++face) faces[face].setPixel(x, y, skyColor(glm::normalize(directions[face])));
        }
    }
    return easel::Texture::cube(faces);
}

class Skybox : public easel::VulkanGraphicsApp {
    void setupScene(easel::Scene& scene) override {
        sky_.set("sky", paintSky(256));
        easel::Material mirror = sky_;
        mirror.pipeline = createPipeline({.fragment = "skybox/sky.frag", .defines = {"MIRROR"}});
        scene.add("ball", easel::Mesh::sphere(96), mirror).fitToSize(2);
        scene.add("knot", loadShapeFile("assets/knot.obj")["knot"].mesh, mirror).fitToSize(1.8f);
    }

    void updateTransforms(easel::Scene& scene, const easel::Frame& frame) override {
        scene["knot"].transform =
            glm::translate(glm::vec3{2.3f, 0, 0}) * glm::rotate(frame.time - 0.4f, glm::vec3{0, 1, 0});
    }

    void draw(easel::Canvas& canvas, const easel::Scene& scene, const easel::Frame&) override {
        canvas.fullScreen(sky_);  // first, so that everything else covers it
        canvas.draw(scene);
    }

    easel::Material sky_{.pipeline = createPipeline({.fragment = "skybox/sky.frag"})};
};

int main(int argc, char** argv) { return Skybox{}.run(argc, argv); }
