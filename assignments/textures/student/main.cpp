// Paints the textures, and shows them with your code. You need not change this file.
#include "mapping.h"

#include <cmath>
#include <functional>
#include <utility>

easel::Texture paint(int width, int height, const std::function<glm::vec3(float u, float v)>& colorAt,
                     bool isData = false) {
    easel::Image image(width, height, {0, 0, 0}, isData ? easel::PixelFormat::Unorm8 : easel::PixelFormat::Srgb8);
    for (int y = 0; y < height; ++y) {
        for (int x = 0; x < width; ++x)
            image.setPixel(x, y,
                           colorAt((static_cast<float>(x) + 0.5f) / static_cast<float>(width),
                                   (static_cast<float>(y) + 0.5f) / static_cast<float>(height)));
    }
    return easel::Texture(image, {.wrapV = easel::Wrap::Clamp, .mipmaps = false});
}

// Waves of several sizes, which meet themselves around a globe. From about -1 to 1.
float blotches(float u, float v, float seed) {
    const float around = glm::two_pi<float>() * u, down = glm::pi<float>() * v;
    const float x = std::sin(down) * std::sin(around), y = std::cos(down), z = std::sin(down) * std::cos(around);
    float sum = 0;
    for (const float size : {2.3f, 4.9f, 10.1f, 21.7f})
        sum += std::sin(size * x + seed + 1.5f * std::sin(size * y + size)) *
               std::sin(size * z - seed + 1.5f * std::sin(size * x)) * 1.6f / size;
    return sum;
}

// 0 in the mortar, and 1 on a brick.
float brickHeight(float u, float v) {
    const float row = v * 10, column = u * 6 + 0.5f * std::floor(row);
    const auto rise = [](float along, float bevel) {
        return glm::smoothstep(0.2f * bevel, bevel, 0.5f - std::abs(along - std::floor(along) - 0.5f));
    };
    return rise(row, 0.22f) * rise(column, 0.09f) *
           (1 + 0.05f * std::sin(90 * u + 3 * std::sin(50 * v)) * std::sin(70 * v));
}

class Textures : public easel::VulkanGraphicsApp {
    void setupScene(easel::Scene& scene) override {
        card_ = paint(8, 6, [](float u, float v) {
            return 0.55f + 0.45f * glm::cos(23 * u * v + 9 * u + glm::vec3{0, 2, 4});
        });
        sprite_.set("image", card_);
        scene.lights = {easel::Light::point({}, {2.6f, 2.2f, 1.7f})};
        scene.lights[0].attenuation = {1, 0, 0.1f};

        // Each triangle gets corners of its own, so that those on the seam can count u past 1.
        const easel::MeshData& round = sphere_.data();
        easel::MeshData mapped;
        for (std::size_t i = 0; i < round.indices.size(); ++i) {
            mapped.positions.push_back(round.positions[round.indices[i]]);
            mapped.normals.push_back(round.normals[round.indices[i]]);
            mapped.texCoords.push_back(sphereTexCoord(mapped.positions[i]));
            mapped.texCoords[i].x += std::round(mapped.texCoords[i - i % 3].x - mapped.texCoords[i].x);
        }
        globe_ = easel::Mesh(mapped);

        easel::MeshData flat{.positions = {{-4, -2.6f, 0}, {4, -2.6f, 0}, {4, 2.6f, 0}, {-4, 2.6f, 0}},
                             .texCoords = {{0, 1}, {1, 1}, {1, 0}, {0, 0}},
                             .indices = {0, 1, 2, 0, 2, 3}};
        const glm::vec3 own = tangentOf({flat.positions[0], flat.positions[1], flat.positions[2]},
                                        {flat.texCoords[0], flat.texCoords[1], flat.texCoords[2]});
        flat.attributes = {{"tangent", std::vector<glm::vec3>(4, own)}};
        wall_ = easel::Mesh(flat);
        flat.attributes = {{"tangent", std::vector<glm::vec3>(4, {1, 0, 0})}};
        knownWall_ = easel::Mesh(flat);
    }

    void paintPlanet() {
        planet_.set("dayMap", paint(256, 128, [](float u, float v) {
                        const float height = blotches(u, v, 1);
                        const glm::vec3 land = glm::mix(glm::vec3{0.08f, 0.35f, 0.05f}, {0.6f, 0.45f, 0.2f},
                                                        glm::smoothstep(0.2f, 0.7f, height));
                        return glm::mix({0.01f, 0.1f, 0.45f}, land, glm::smoothstep(0.02f, 0.12f, height));
                    }));
        planet_.set("nightMap", paint(256, 128, [](float u, float v) {
                        const float towns = std::max(0.0f, 1 - 14 * std::abs(blotches(u, v, 1) - 0.17f)) *
                                            std::max(0.0f, std::sin(300 * u) * std::sin(150 * v));
                        return glm::vec3{0.004f, 0.008f, 0.03f} + towns * glm::vec3{1, 0.6f, 0.15f};
                    }));
        planet_.set(
            "cloudMap",
            paint(
                128, 64,
                [](float u, float v) { return glm::vec3{glm::smoothstep(0.15f, 0.7f, blotches(2 * u, v, 4))}; }, true));
    }

    void paintWall() {
        bricks_.texture = paint(192, 128, [](float u, float v) {
            const float shade =
                0.8f + 0.2f * std::sin(7 * std::floor(v * 10) + 3 * std::floor(u * 6 + 0.5f * std::floor(v * 10)));
            return glm::mix({0.25f, 0.23f, 0.2f}, shade * glm::vec3{0.55f, 0.16f, 0.08f},
                            std::min(1.0f, 2 * brickHeight(u, v)));
        });
        bricks_.set("normalMap", paint(
                                     288, 192,
                                     [](float u, float v) {
                                         const float step = 0.002f,
                                                     right = brickHeight(u + step, v) - brickHeight(u - step, v),
                                                     up = brickHeight(u, v - step) - brickHeight(u, v + step);
                                         return 0.5f + 0.5f * glm::normalize(glm::vec3{-right, -up, 0.4f});
                                     },
                                     true));
    }

    void showControls(easel::Controls& controls, easel::Scene&) override {
        controls.choice("view", view_, {"everything", "bilinear", "planet", "wall", "nearest"});
    }

    void updateTransforms(easel::Scene& scene, const easel::Frame& frame) override {
        // Painting takes a moment, so it waits until a view needs it.
        if ((view_ == 0 || view_ == 2) && !std::exchange(hasPlanet_, true)) paintPlanet();
        if ((view_ == 0 || view_ == 3) && !bricks_.texture) paintWall();
        scene.lights[0].position = {2.6f * std::cos(0.7f * frame.time + 2.5f), 2 * std::sin(0.7f * frame.time + 2.5f),
                                    1.5f};
        planet_.set("toSun", glm::normalize(scene.lights[0].position - glm::vec3{0.4f, 0, 0.3f}))
            .set("drift", 0.3f + 0.01f * frame.time);
    }

    // Alone, a part uses coordinates and tangents that are known to be right.
    void draw(easel::Canvas& canvas, const easel::Scene&, const easel::Frame& frame) override {
        const glm::mat4 spin = glm::rotate(0.2f * frame.time, glm::vec3{0, 1, 0});
        if (view_ == 1) canvas.fullScreen(sprite_);
        if (view_ == 2) canvas.draw(sphere_, spin * glm::scale(glm::vec3{3.6f}), planet_);
        if (view_ == 3)
            canvas.draw(knownWall_, glm::rotate(0.2f, glm::vec3{0.3f, 1, 0.8f}) * glm::scale(glm::vec3{1.2f}), bricks_);
        if (view_ == 4) canvas.fullScreen(card_.withSettings({.magnify = easel::Filter::Nearest}));
        if (view_ != 0) return;
        canvas.draw(wall_, glm::translate(glm::vec3{0, 0, -0.8f}) * glm::scale(glm::vec3{1.1f}), bricks_);
        canvas.draw(globe_, glm::translate(glm::vec3{0.4f, 0, 0.8f}) * spin * glm::scale(glm::vec3{2.3f}), planet_);
    }

    int view_ = 0;
    bool hasPlanet_ = false;
    easel::Texture card_;
    easel::Mesh sphere_ = easel::Mesh::sphere(), globe_, wall_, knownWall_;
    easel::Material sprite_{.pipeline = createPipeline({.fragment = "bilinear.frag"})};
    easel::Material planet_{.pipeline = createPipeline({.fragment = "planet.frag"})};
    easel::Material bricks_{.specular = glm::vec3{0.05f},
                            .pipeline = createPipeline({.vertex = "bumps.vert", .fragment = "bumps.frag"})};
};

int main(int argc, char** argv) { return Textures{}.run(argc, argv); }
