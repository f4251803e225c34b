#include "scene/camera_controls.h"

#include "core/numbers.h"

#include <algorithm>

namespace easel {
namespace {

struct Axes {
    glm::vec3 right, up, forward;
};

Axes axesOf(Camera camera) {
    camera.view.reset();
    const glm::mat3 toWorld = glm::transpose(glm::mat3(camera.viewMatrix()));
    return {toWorld[0], toWorld[1], -toWorld[2]};
}

float distanceToTarget(const Camera& camera) {
    return static_cast<float>(glm::length(glm::dvec3(camera.target - camera.position)));
}

void move(Camera& camera, const glm::vec3& offset) {
    camera.position += offset;
    camera.target += offset;
}

// The view direction after a drag. It stops short of straight up and down, where it would flip over.
glm::vec3 turned(const Camera& camera, const glm::vec2& radians) {
    const Axes axes = axesOf(camera);
    const glm::vec3 up = unitOr(camera.up, axes.up);
    constexpr float highest = glm::half_pi<float>() - 0.01f;
    const float pitch = std::asin(std::clamp(glm::dot(axes.forward, up), -1.0f, 1.0f));
    const float change = std::clamp(pitch - radians.y, -highest, highest) - pitch;
    return glm::mat3(glm::rotate(-radians.x, up) * glm::rotate(change, axes.right)) * axes.forward;
}

float axisOf(const Input& input, Key positive, Key negative) {
    return (input.isDown(positive) ? 1.0f : 0.0f) - (input.isDown(negative) ? 1.0f : 0.0f);
}

}  // namespace

void steerWithMouse(Camera& camera, const Frame& frame) {
    if (camera.controls == CameraControls::None) return;
    const Input& input = frame.input;
    const bool orbits = camera.controls == CameraControls::Orbit;
    const float distance = distanceToTarget(camera);
    const glm::vec2 drag = input.mouseDelta / static_cast<float>(std::max(frame.size.y, 1));  // in picture heights
    const bool dragged = drag != glm::vec2{0};

    if (dragged && input.isDown(Key::MouseLeft)) {
        const glm::vec3 forward = turned(camera, drag * (orbits ? glm::pi<float>() : glm::half_pi<float>()));
        if (orbits)
            camera.position = camera.target - forward * distance;
        else
            camera.target = camera.position + forward * distance;
    } else if (dragged && (input.isDown(Key::MouseRight) || input.isDown(Key::MouseMiddle))) {
        const Axes axes = axesOf(camera);
        const float heightAtTarget = 2 * distance * std::tan(glm::radians(camera.fovDegrees) / 2);
        move(camera, heightAtTarget * (drag.y * axes.up - drag.x * axes.right));
    }
    if (input.scroll == 0) return;
    const glm::vec3 forward = axesOf(camera).forward;
    // Any nearer, and floats could no longer tell the eye from the target.
    const float nearest = std::max(1e-4f * glm::length(camera.target), 1e-12f);
    if (orbits)
        camera.position = camera.target - forward * std::max(distance * std::pow(0.88f, input.scroll), nearest);
    else
        move(camera, forward * distance * 0.12f * input.scroll);
}

void steerWithKeys(Camera& camera, const Frame& frame) {
    const Input& input = frame.input;
    const glm::vec3 wish{axisOf(input, Key::D, Key::A), axisOf(input, Key::E, Key::Q), axisOf(input, Key::W, Key::S)};
    if (camera.controls == CameraControls::None || wish == glm::vec3{0}) return;

    const Axes axes = axesOf(camera);
    const glm::vec3 up = unitOr(camera.up, axes.up);
    const glm::vec3 ahead = camera.controls == CameraControls::Fly ? axes.forward : glm::cross(up, axes.right);
    const glm::vec3 direction = unitOr(wish.x * axes.right + wish.y * up + wish.z * ahead, glm::vec3{0});
    const float haste = input.isDown(Key::LeftShift) || input.isDown(Key::RightShift) ? 3 : 1;
    move(camera, direction * distanceToTarget(camera) * camera.speed * haste * frame.deltaTime);
}

void fitClipPlanes(Camera& camera, const Bounds& bounds) {
    const Bounds seen = bounds.transformed(camera.viewMatrix());
    const float farthest = -seen.min.z, nearest = -seen.max.z;
    if (seen.empty() || !(farthest > 0) || !std::isfinite(farthest)) return;
    camera.farPlane = 2 * farthest;
    camera.nearPlane = std::max(nearest / 2, farthest * 1e-4f);
}

}  // namespace easel
