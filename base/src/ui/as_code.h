// Values as the C++ that makes them.
#pragma once

#include "scene/uniform_values.h"

#include <easel/camera.h>
#include <easel/material.h>

namespace easel::ui {

/// A matrix as a scale, then turns about X, Y and Z, and then a move.
struct Pose {
    glm::vec3 position{0}, degrees{0}, scale{1};

    /// The nearest pose to a matrix.
    static Pose of(const glm::mat4& matrix);
    glm::mat4 matrix() const;
    /// False if the matrix has something that a pose cannot hold, such as a shear.
    bool describes(const glm::mat4& other) const;
};

/// A string literal.
std::string quoted(std::string_view name);

/// An expression of that type.
std::string toCode(bool value);
std::string toCode(float value);
std::string toCode(const glm::vec3& value);
std::string toCode(const glm::mat4& value);
std::string toCode(AlphaMode value);
std::string toCode(CameraControls value);
std::string toCode(const UniformValue& value);

}  // namespace easel::ui
