// Makes the triangles, hands them to your rasteriser, and shows its picture. You need not change this file.
#include "raster.h"

#include <cmath>

class Rasteriser : public easel::VulkanGraphicsApp {
    void setupScene(easel::Scene& scene) override {
        scene.camera.position = {0, 1.7f, 4.6f};
        scene.camera.target = {0, -0.1f, 0};
    }

    void showControls(easel::Controls& controls, easel::Scene&) override {
        controls.choice("view", view_, {"everything", "triangle", "crossing"});
        controls.slider("pixel size", pixelSize_, 1, 32);
    }

    void draw(easel::Canvas& canvas, const easel::Scene& scene, const easel::Frame& frame) override {
        Framebuffer buffer(glm::max(frame.size / pixelSize_, 1), {0.01f, 0.012f, 0.03f});
        const glm::vec2 size = buffer.size();
        if (view_ == 0)
            drawEverything(buffer, scene.camera.projectionMatrix(size.x / size.y) * scene.camera.viewMatrix(),
                           frame.time);
        else
            drawFlat(buffer, frame.time);

        easel::Image image(buffer.size().x, buffer.size().y);
        for (int y = 0; y < image.height(); ++y) {
            for (int x = 0; x < image.width(); ++x) image.setPixel(x, y, buffer.color({x, y}));
        }
        picture_.update(std::move(image));
        canvas.fullScreen(picture_);
    }

    void drawFlat(Framebuffer& buffer, float time) const {
        const auto corner = [&](float angle, float depth, glm::vec3 color) {
            const glm::vec2 size = buffer.size(), way{std::sin(angle + 0.3f * time), -std::cos(angle + 0.3f * time)};
            return Vertex{size / 2.0f + 0.47f * size.y * way, depth, 1, color};
        };
        fillTriangle(buffer, corner(0.2f, 0.2f, {1, 0, 0}), corner(2.3f, 0.5f, {0, 1, 0}),
                     corner(4.3f, 0.8f, {0, 0, 1}));
        if (view_ == 2)
            fillTriangle(buffer, corner(1.2f, 0.8f, {1, 1, 1}), corner(5.4f, 0.4f, {1, 0.8f, 0}),
                         corner(3.3f, 0.3f, {1, 0.3f, 0}));
    }

    // Three rings through each other, over a floor of two triangles.
    void drawEverything(Framebuffer& buffer, const glm::mat4& toClip, float time) const {
        drawMesh(buffer, floor_.data(), toClip, glm::translate(glm::vec3{0, -1.4f, -1.5f}) * glm::scale(glm::vec3{7}),
                 true);
        for (int ring = 0; ring < 3; ++ring) {
            const glm::mat4 turn = glm::rotate(0.5f * time, glm::vec3{0.3f, 1, 0.2f}) *
                                   glm::rotate(glm::radians(120.0f) * static_cast<float>(ring), glm::vec3{1});
            drawMesh(buffer, ring_.data(), toClip, turn * glm::scale(glm::vec3{2.8f, 1.7f, 1.7f}), false);
        }
    }

    static void drawMesh(Framebuffer& buffer, const easel::MeshData& mesh, const glm::mat4& toClip,
                         const glm::mat4& toWorld, bool isFloor) {
        const glm::mat3 normalMatrix = glm::transpose(glm::inverse(glm::mat3(toWorld)));
        const glm::mat4 matrix = toClip * toWorld;
        std::vector<Vertex> corners;
        for (std::size_t i = 0; i < mesh.positions.size(); ++i) {
            const glm::vec4 clip = matrix * glm::vec4(mesh.positions[i], 1);
            const glm::vec3 normal = glm::normalize(normalMatrix * mesh.normals[i]), hue = 0.5f + 0.5f * normal;
            const glm::vec2 place = (glm::vec2{clip.x, -clip.y} / clip.w + 1.0f) / 2.0f * glm::vec2(buffer.size());
            const glm::vec3 color = isFloor ? glm::vec3{0.2f, 0.22f, 0.35f} * (0.1f + mesh.texCoords[i].y)
                                            : hue * hue * (1 + 0.4f * normal.y);
            corners.push_back(
                {place, clip.z / clip.w, clip.w, color, isFloor ? 8.0f * mesh.texCoords[i] : glm::vec2{0.5f}});
        }
        for (std::size_t i = 0; i < mesh.indices.size(); i += 3) {
            const Vertex &a = corners[mesh.indices[i]], &b = corners[mesh.indices[i + 1]],
                         &c = corners[mesh.indices[i + 2]];
            // A GPU would cut a triangle that reaches behind the camera. We leave it out.
            if (a.w > 0.1f && b.w > 0.1f && c.w > 0.1f) fillTriangle(buffer, a, b, c);
        }
    }

    int view_ = 0, pixelSize_ = 3;
    easel::Mesh ring_ = easel::Mesh::torus(32), floor_ = easel::Mesh::plane();
    easel::Texture picture_{easel::Image(1, 1), {.magnify = easel::Filter::Nearest, .mipmaps = false}};
};

int main(int argc, char** argv) { return Rasteriser{}.run(argc, argv); }
