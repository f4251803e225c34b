#pragma once

#include <easel/maths.h>

#include <optional>

namespace easel {

/// What the mouse and W A S D do to the camera.
enum class CameraControls {
    Orbit,  ///< Dragging circles the target, the right button pans, and the wheel zooms.
    Fly,    ///< Dragging turns the head, and the keys fly where it looks.
    None,   ///< Only your code moves it.
};

/// The eye.
struct Camera {
    glm::vec3 position{0, 0, 5};  ///< Where it is.
    glm::vec3 target{0};          ///< The point in the middle of the picture.
    glm::vec3 up{0, 1, 0};        ///< The direction that appears upwards.
    float fovDegrees = 45;        ///< The angle from the bottom of the picture to the top.
    float nearPlane = 0.1f;       ///< Anything nearer is cut away.
    float farPlane = 1000;        ///< Anything farther is cut away.
    bool autoClip = false;        ///< True fits both planes around the scene's objects, every frame.

    CameraControls controls = CameraControls::Orbit;  ///< Who moves it.
    float speed = 1;                                  ///< W A S D cover this many distances to the target each second.

    std::optional<glm::mat4> view{};        ///< Your own view matrix, in place of `position`, `target` and `up`.
    std::optional<glm::mat4> projection{};  ///< Your own projection, with depth from 0 to 1, as GLM makes it here.

    /// From world space to eye space.
    glm::mat4 viewMatrix() const;
    /// From eye space to clip space, for a picture whose width over its height is `aspect`.
    glm::mat4 projectionMatrix(float aspect) const;
    /// Aims at the middle of `bounds`, from the same direction as before, and from just far enough to see all of it.
    void frame(const Bounds& bounds, float aspect);
};

}  // namespace easel
