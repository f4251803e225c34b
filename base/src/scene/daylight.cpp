#include "scene/daylight.h"

#include <algorithm>
#include <cmath>

namespace easel {
namespace {

// `place` runs from -1 to 1 across the face.
glm::vec3 cubeDirection(int face, glm::vec2 place) {
    const float side = face % 2 == 0 ? 1 : -1;
    return glm::normalize(face < 2   ? glm::vec3{side, -place.y, -side * place.x}
                          : face < 4 ? glm::vec3{place.x, side, side * place.y}
                                     : glm::vec3{side * place.x, -place.y, side});
}

// A spherical Gaussian. Blurred, it is a wider one with the same total, and variances add.
float glowAt(float cosine, float variance, float blur) {
    return std::exp((cosine - 1) / (variance + blur)) * variance / (variance + blur);
}

glm::vec3 daylightAt(const glm::vec3& direction, float roughness) {
    const float alpha = roughness * roughness, blur = 4 * alpha * alpha / (1 + 7.5f * alpha * alpha);
    // The horizon is an edge in a mirror, and an even slope for a matte surface.
    const float edge = std::clamp(0.5f + 0.5f * direction.y / std::min(0.04f + 2 * alpha, 1.0f), 0.0f, 1.0f);
    const glm::vec3 ground =
        glm::mix(glm::vec3{0.30f, 0.28f, 0.26f}, {0.14f, 0.13f, 0.12f}, glowAt(-direction.y, 0.6f, blur));
    const glm::vec3 air =
        glm::mix(glm::vec3{0.95f, 0.95f, 0.96f}, {0.30f, 0.42f, 0.68f}, glowAt(direction.y, 0.6f, blur));
    // A veiled sun above the left shoulder of the usual camera, and a bright cloud on either side.
    const auto towards = [&](const glm::vec3& place) { return glm::dot(direction, glm::normalize(place)); };
    return glm::mix(ground, air, glm::mix(glm::smoothstep(0.0f, 1.0f, edge), edge, roughness)) +
           glm::vec3{14, 13, 11.5f} * glowAt(towards({-0.4f, 0.65f, 0.7f}), 0.014f, blur) +
           glm::vec3{2.0f} * glowAt(towards({0.9f, 0.3f, 0.35f}), 0.03f, blur) +
           glm::vec3{1.2f} * glowAt(towards({-0.3f, 0.45f, -0.9f}), 0.04f, blur);
}

}  // namespace

Image daylightFace(int face, int side, float roughness) {
    Image image(side, side, {0, 0, 0, 0}, PixelFormat::Float16);
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x) {
            const glm::vec2 place = (glm::vec2(x, y) + 0.5f) / static_cast<float>(side) * 2.0f - 1.0f;
            image.setPixel(x, y, daylightAt(cubeDirection(face, place), roughness));
        }
    }
    return image;
}

}  // namespace easel
