#pragma once

#include <easel/easel.h>

/// Radians: to the right of -Z, and above the horizon.
struct Head {
    float yaw = 0, pitch = 0;
};

const float radiansPerPixel = 0.004f, steepest = 1.5f;

/// The unit vector along which a head looks.
glm::vec3 forwardOf(Head head);

/// The head after the mouse has moved by so many pixels.
Head turnHead(Head head, glm::vec2 mouseDelta);

/// How far W A S D move the camera in this frame.
glm::vec3 flyStep(glm::vec3 forward, float speed, const easel::Frame& frame);

/// A point of the closed curve that is at `points[i]` when t is i.
glm::vec3 splinePoint(const std::vector<glm::vec3>& points, float t);

/// The t, within the first lap, that lies a distance along a curve. `lengths[i]` is the distance at t = i * step.
float parameterAt(const std::vector<float>& lengths, float step, float distance);

/// The unit vector, at a right angle to `forward`, that a rider feels as up.
glm::vec3 bankedUp(glm::vec3 forward, glm::vec3 acceleration);
