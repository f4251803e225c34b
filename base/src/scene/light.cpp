#include <easel/light.h>

namespace easel {

Light Light::point(const glm::vec3& position, const glm::vec3& color) {
    return {.type = LightType::Point, .position = position, .color = color};
}

Light Light::directional(const glm::vec3& direction, const glm::vec3& color) {
    return {.type = LightType::Directional, .direction = direction, .color = color};
}

Light Light::spot(const glm::vec3& position, const glm::vec3& direction, const glm::vec3& color, float radians) {
    return {.type = LightType::Spot,
            .position = position,
            .direction = direction,
            .color = color,
            .innerAngle = 0.8f * radians,
            .outerAngle = radians};
}

}  // namespace easel
