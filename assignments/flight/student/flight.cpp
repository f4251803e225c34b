#include "flight.h"

#include <algorithm>
#include <cmath>

glm::vec3 forwardOf(Head head) {
    // BEGIN SOLUTION look
    const float level = std::cos(head.pitch);
    return {std::sin(head.yaw) * level, std::sin(head.pitch), -std::cos(head.yaw) * level};
    // STUB
    // return {0, 0, -1};
    // END SOLUTION
}

Head turnHead(Head head, glm::vec2 mouseDelta) {
    // BEGIN SOLUTION look
    head.yaw += mouseDelta.x * radiansPerPixel;
    head.pitch = std::clamp(head.pitch - mouseDelta.y * radiansPerPixel, -steepest, steepest);
    // END SOLUTION
    return head;
}

glm::vec3 flyStep(glm::vec3 forward, float speed, const easel::Frame& frame) {
    // BEGIN SOLUTION fly
    const glm::vec3 right = glm::normalize(glm::cross(forward, {0, 1, 0}));
    glm::vec3 way{0};
    if (frame.input.isDown(easel::Key::W)) way += forward;
    if (frame.input.isDown(easel::Key::S)) way -= forward;
    if (frame.input.isDown(easel::Key::D)) way += right;
    if (frame.input.isDown(easel::Key::A)) way -= right;
    return glm::length(way) < 0.001f ? glm::vec3{0} : glm::normalize(way) * speed * frame.deltaTime;
    // STUB
    // return {0, 0, 0};
    // END SOLUTION
}

glm::vec3 splinePoint(const std::vector<glm::vec3>& points, float t) {
    // BEGIN SOLUTION spline
    const int count = static_cast<int>(points.size()), piece = static_cast<int>(std::floor(t));
    const auto at = [&](int offset) { return points[((piece + offset) % count + count) % count]; };
    const glm::vec3 p0 = at(-1), p1 = at(0), p2 = at(1), p3 = at(2);
    const float s = t - static_cast<float>(piece);
    const glm::vec3 square = 2.0f * p0 - 5.0f * p1 + 4.0f * p2 - p3, cube = 3.0f * (p1 - p2) + p3 - p0;
    return p1 + 0.5f * s * (p2 - p0 + s * (square + s * cube));
    // STUB
    // // A plain circle, so that there is a ride.
    // const float angle = glm::two_pi<float>() * t / static_cast<float>(points.size());
    // return {40 * std::sin(angle), 25, 40 * std::cos(angle)};
    // END SOLUTION
}

float parameterAt(const std::vector<float>& lengths, float step, float distance) {
    // BEGIN SOLUTION pace
    const float inLap = distance - lengths.back() * std::floor(distance / lengths.back());
    const auto next = std::upper_bound(lengths.begin() + 1, lengths.end() - 1, inLap);
    const float share = (inLap - next[-1]) / (*next - next[-1]);
    return (static_cast<float>(next - lengths.begin() - 1) + share) * step;
    // STUB
    // return distance / lengths.back() * step * static_cast<float>(lengths.size() - 1);
    // END SOLUTION
}

glm::vec3 bankedUp(glm::vec3 forward, glm::vec3 acceleration) {
    // BEGIN SOLUTION bank
    const glm::vec3 felt = acceleration + glm::vec3{0, 9.81f, 0};
    return glm::normalize(felt - glm::dot(felt, forward) * forward);
    // STUB
    // return {0, 1, 0};
    // END SOLUTION
}
