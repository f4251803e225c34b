// A ray tracer on the CPU. It fills an Image a few rows a frame, so that you can watch. Space saves it.
#include <easel/easel.h>

#include <cmath>

struct Ball {
    glm::vec3 center;
    float radius;
    glm::vec3 color;
    float mirror;
};

const Ball balls[] = {{{0, 0, 0}, 1, {0.9f, 0.15f, 0.1f}, 0},
                      {{-2.1f, 0, -0.6f}, 1, {0.9f, 0.9f, 0.9f}, 0.85f},
                      {{1.8f, -0.35f, 0.6f}, 0.65f, {0.1f, 0.4f, 0.9f}, 0.25f},
                      {{0, -201, 0}, 200, {0.7f, 0.65f, 0.5f}, 0.1f}};
const glm::vec3 toSun{0.48f, 0.64f, 0.6f};

// The nearest ball that a ray meets, and how far away that is.
const Ball* intersect(const glm::vec3& from, const glm::vec3& direction, float& distance) {
    const Ball* nearest = nullptr;
    for (const Ball& ball : balls) {
        const glm::vec3 toCenter = ball.center - from;
        const float along = glm::dot(toCenter, direction);
        const float halfChordSquared = ball.radius * ball.radius - glm::dot(toCenter, toCenter) + along * along;
        const float entry = halfChordSquared < 0 ? -1 : along - std::sqrt(halfChordSquared);
        if (entry < 0.01f || (nearest && entry > distance)) continue;
        nearest = &ball;
        distance = entry;
    }
    return nearest;
}

glm::vec3 trace(const glm::vec3& from, const glm::vec3& direction, int bounces) {
    float distance = 0;
    const Ball* ball = intersect(from, direction, distance);
    if (!ball) return glm::mix(glm::vec3{0.8f, 0.85f, 1}, {0.1f, 0.3f, 0.9f}, std::sqrt(std::abs(direction.y)));
    const glm::vec3 point = from + distance * direction, normal = glm::normalize(point - ball->center);
    const float sunlight = intersect(point, toSun, distance) ? 0 : std::max(glm::dot(normal, toSun), 0.0f);
    const glm::vec3 color = ball->color * (0.15f + sunlight);
    if (bounces == 0 || ball->mirror == 0) return color;
    return glm::mix(color, trace(point, glm::reflect(direction, normal), bounces - 1), ball->mirror);
}

class RayTracer : public easel::VulkanGraphicsApp {
    void setupScene(easel::Scene&) override {}

    void updateTransforms(easel::Scene&, const easel::Frame& frame) override {
        if (frame.input.wasPressed(easel::Key::Space)) easel::saveImage(image_, "traced.png");
        const glm::vec2 size(image_.width(), image_.height());
        if (row_ == image_.height()) return;
        for (const int end = row_ + 18; row_ < end; ++row_) {
            for (int x = 0; x < image_.width(); ++x) {
                const glm::vec2 offset = (glm::vec2(x, row_) + 0.5f - size / 2.0f) / size.y;
                image_.setPixel(x, row_, trace({0, 0, 6}, glm::normalize(glm::vec3{offset.x, -offset.y, -1.4f}), 3));
            }
        }
        texture_.update(image_);
    }

    void draw(easel::Canvas& canvas, const easel::Scene&, const easel::Frame&) override { canvas.fullScreen(texture_); }

    easel::Image image_{960, 540};
    easel::Texture texture_;
    int row_ = 0;
};

int main(int argc, char** argv) { return RayTracer{}.run(argc, argv); }
