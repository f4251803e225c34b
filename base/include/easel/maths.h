// GLM, and the few helpers that it lacks.
#pragma once

#include <glm/glm.hpp>
#include <glm/gtc/constants.hpp>
#include <glm/gtc/matrix_transform.hpp>
#include <glm/gtx/transform.hpp>

#include <limits>

namespace easel {

/// A rotation about `axis` that leaves the point `pivot` where it is: a joint.
glm::mat4 rotateAbout(const glm::vec3& pivot, float radians, const glm::vec3& axis);

/// A colour picker's 0-255 values, as the linear colour that Easel works in.
glm::vec3 srgb(float red, float green, float blue);

/// A linear colour with alpha. It is a `glm::vec4` that can also be given as three numbers.
struct Color : glm::vec4 {
    /// Opaque white.
    Color() : glm::vec4(1) {}
    /// From components between 0 and 1.
    Color(float red, float green, float blue, float alpha = 1) : glm::vec4(red, green, blue, alpha) {}
    /// From a colour such as `srgb` returns.
    Color(const glm::vec3& color, float alpha = 1) : glm::vec4(color, alpha) {}
    /// From red, green, blue and alpha.
    Color(const glm::vec4& color) : glm::vec4(color) {}
};

/// A box whose sides lie along the axes. It starts empty.
struct Bounds {
    glm::vec3 min{std::numeric_limits<float>::infinity()};   ///< The lowest corner.
    glm::vec3 max{-std::numeric_limits<float>::infinity()};  ///< The highest corner.

    /// Whether it holds no point at all.
    bool empty() const { return !(min.x <= max.x); }
    /// The middle, or the origin if it is empty.
    glm::vec3 center() const { return empty() ? glm::vec3{0} : min * 0.5f + max * 0.5f; }
    /// Width, height and depth.
    glm::vec3 size() const { return empty() ? glm::vec3{0} : max - min; }

    /// Grows to hold a point.
    void include(const glm::vec3& point) {
        min = glm::min(min, point);
        max = glm::max(max, point);
    }
    /// Grows to hold another box.
    void include(const Bounds& other) {
        min = glm::min(min, other.min);
        max = glm::max(max, other.max);
    }
    /// The box around this one after `matrix` has moved it.
    Bounds transformed(const glm::mat4& matrix) const;
};

}  // namespace easel
