#pragma once

#include <easel/maths.h>

namespace easel {

/// The kinds of light.
enum class LightType { Point, Directional, Spot };

/// A light. A scene may have 32; one with none is lit from the camera.
struct Light {
    LightType type = LightType::Point;  ///< Which of the fields below count.
    glm::vec3 position{0};              ///< Of a point or spot light.
    glm::vec3 direction{0, 0, -1};      ///< The way that a directional or spot light travels.
    glm::vec3 color{1};                 ///< Linear; 1 is full brightness.
    glm::vec3 attenuation{1, 0, 0};     ///< At distance d the colour is divided by x + y d + z d d.
    float innerAngle = 0.4f;            ///< Radians from a spot's axis to where it starts to fade.
    float outerAngle = 0.5f;            ///< Radians from a spot's axis to where it ends.
    float range = 0;                    ///< Above 0, a point or spot light fades to nothing at this distance.
    bool castsShadows = false;          ///< For up to four directional or spot lights.

    /// A bulb.
    static Light point(const glm::vec3& position, const glm::vec3& color = glm::vec3{1});
    /// The sun. `direction` is the way the light travels, so (0, -1, 0) is noon.
    static Light directional(const glm::vec3& direction, const glm::vec3& color = glm::vec3{1});
    /// A torch whose cone ends `radians` from its axis, and fades over the outer fifth of that.
    static Light spot(const glm::vec3& position, const glm::vec3& direction, const glm::vec3& color = glm::vec3{1},
                      float radians = 0.5f);
};

}  // namespace easel
