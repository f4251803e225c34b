#include "dog.h"

#include <algorithm>
#include <cmath>

void drawLeg(const Painter& painter, easel::MatrixStack& stack, LegAngles angles) {
    // BEGIN SOLUTION leg
    const auto hang = [&](glm::vec3 size) {
        stack.pushMatrix();
        stack.translate({0, -size.y / 2, 0});
        stack.scale(size);
        painter.box(stack.topMatrix());
        stack.popMatrix();
    };
    stack.pushMatrix();
    stack.rotate(angles.hip, zAxis);
    hang(thighSize);
    stack.translate({0, -thighSize.y, 0});
    painter.ball(stack.topMatrix() * glm::scale(glm::vec3{kneeSize}));
    stack.rotate(angles.knee, zAxis);
    hang(shinSize);
    stack.popMatrix();
    // STUB
    // painter.box(stack.topMatrix() * glm::scale(thighSize));
    // END SOLUTION
}

void drawTail(const Painter& painter, easel::MatrixStack& stack, int count, float curl) {
    // BEGIN SOLUTION tail
    stack.pushMatrix();
    for (int link = 0; link < count; ++link) {
        stack.rotate(curl, zAxis);
        painter.box(stack.topMatrix() * glm::translate(-linkSize.x / 2 * xAxis) * glm::scale(linkSize));
        stack.translate(-linkSize.x * xAxis);
        stack.scale(linkShrink);
    }
    stack.popMatrix();
    // STUB
    // painter.box(stack.topMatrix() * glm::scale(linkSize));
    // END SOLUTION
}

Skeleton placeJoints(const Pose& pose) {
    Skeleton joints;
    // BEGIN SOLUTION skeleton
    joints.body = glm::translate(pose.position) * glm::rotate(pose.heading, yAxis);
    joints.head = joints.body * glm::translate(neckOffset) * glm::rotate(pose.nod, zAxis);
    joints.tail = joints.body * glm::translate(tailOffset) * glm::rotate(pose.wag, yAxis);
    for (int i = 0; i < 4; ++i) joints.hips[i] = joints.body * glm::translate(hipOffsets[i]);
    // END SOLUTION
    return joints;
}

LegAngles trot(int leg, float time, float stepsPerSecond) {
    // BEGIN SOLUTION trot
    const float phase = glm::two_pi<float>() * (stepsPerSecond * time + (leg == 1 || leg == 2 ? 0.5f : 0));
    return {0.5f * std::sin(phase), -0.9f * std::max(0.0f, std::cos(phase))};
    // STUB
    // return {0, 0};
    // END SOLUTION
}

float sampleKeys(const std::vector<KeyFrame>& keys, float time) {
    // BEGIN SOLUTION keys
    if (time <= keys.front().time) return keys.front().value;
    for (std::size_t next = 1; next < keys.size(); ++next) {
        if (time > keys[next].time) continue;
        const KeyFrame &from = keys[next - 1], &to = keys[next];
        const float s = (time - from.time) / (to.time - from.time);
        return glm::mix(from.value, to.value, s * s * (3 - 2 * s));
    }
    return keys.back().value;
    // STUB
    // return keys[0].value;
    // END SOLUTION
}
