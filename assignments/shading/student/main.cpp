// Draws a model with each of your shaders. You need not change this file.
#include <easel/easel.h>

#include <cmath>

// A tube along a trefoil. It takes its triangles from a flat grid.
easel::Mesh makeKnot() {
    const auto curve = [](float t) {
        return 0.3f * glm::vec3{std::sin(t) + 2 * std::sin(2 * t), std::cos(t) - 2 * std::cos(2 * t), -std::sin(3 * t)};
    };
    easel::MeshData data = easel::Mesh::plane(72).data();
    for (std::size_t i = 0; i < data.positions.size(); ++i) {
        const glm::vec2 angles = glm::two_pi<float>() * data.texCoords[i];
        const glm::vec3 along = glm::normalize(curve(angles.x + 0.01f) - curve(angles.x - 0.01f));
        const glm::vec3 across = glm::normalize(glm::cross(along, {0, 0, 1}));
        data.normals[i] = std::cos(angles.y) * across + std::sin(angles.y) * glm::cross(along, across);
        data.positions[i] = curve(angles.x) + 0.2f * data.normals[i];
    }
    return easel::Mesh(data);
}

class Shading : public easel::VulkanGraphicsApp {
    enum Look { Gouraud, Phong, Silhouette, Toon, Outline };

    void setupScene(easel::Scene& scene) override {
        scene.background = easel::srgb(120, 135, 160);
        scene.camera.position = {0, 0, 5.6f};
    }

    void showControls(easel::Controls& controls, easel::Scene&) override {
        controls.choice("view", view_, {"knots", "gouraud", "phong", "silhouette", "toon", "outline", "cartoon"});
        controls.slider("light", light_, -8, 8);
        controls.slider("shininess", shininess_, 1, 200);
        controls.slider("bands", bands_, 1, 8);
    }

    easel::Material materialOf(int look) const {
        const glm::vec3 colors[] = {
            {0.05f, 0.45f, 0.2f}, {0.7f, 0.04f, 0.08f}, {1, 1, 1}, {0.85f, 0.5f, 0.04f}, {0, 0, 0}};
        easel::Material material{.pipeline = pipelines_[look]};
        material.set("lightPosition", light_)
            .set("diffuseColor", colors[look])
            .set("ambientColor", 0.12f * colors[look]);
        material.set("shininess", shininess_)
            .set("bands", static_cast<float>(bands_))
            .set("thickness", view_ == 0 ? 0.03f : 0.08f);
        return material;
    }

    void draw(easel::Canvas& canvas, const easel::Scene&, const easel::Frame& frame) override {
        if (view_ > 0) return drawAlone(canvas, frame.time);
        for (int look = Gouraud; look <= Toon; ++look) {
            const glm::vec3 place{look % 2 == 0 ? -1.3f : 1.3f, look < 2 ? 1.15f : -1, 0};
            const glm::mat4 matrix = glm::translate(place) * glm::rotate(0.6f * frame.time, glm::vec3{0.2f, 1, 0}) *
                                     glm::scale(glm::vec3{0.95f});
            canvas.draw(knot_, matrix, materialOf(look));
            if (look == Toon) canvas.draw(knot_, matrix, materialOf(Outline));
        }
    }

    // Coarse and squashed, which shows up every shortcut.
    void drawAlone(easel::Canvas& canvas, float time) const {
        const glm::mat4 matrix =
            glm::rotate(0.5f + 0.3f * time, glm::vec3{0.3f, 0.4f, 1}) * glm::scale(glm::vec3{4.6f, 2.8f, 3.4f});
        const int look = view_ - 1;
        if (look == Outline) canvas.draw(pebble_, matrix, easel::Material::unlit(glm::vec3{0.9f}));
        if (look > Outline) canvas.draw(pebble_, matrix, materialOf(Toon));
        canvas.draw(pebble_, matrix, materialOf(look > Outline ? Outline : look));
    }

    const easel::Pipeline pipelines_[5] = {
        createPipeline({.vertex = "gouraud.vert", .fragment = "gouraud.frag"}),
        createPipeline({.fragment = "phong.frag"}), createPipeline({.fragment = "silhouette.frag"}),
        createPipeline({.fragment = "toon.frag"}),
        createPipeline({.vertex = "outline.vert", .fragment = "outline.frag", .cull = easel::Cull::Front})};
    easel::Mesh knot_ = makeKnot(), pebble_ = easel::Mesh::sphere(16);
    int view_ = 0, bands_ = 3;
    float shininess_ = 60;
    glm::vec3 light_{-3, 4, 5};
};

int main(int argc, char** argv) { return Shading{}.run(argc, argv); }
