#pragma once

#include <easel/easel.h>

const glm::vec3 xAxis{1, 0, 0}, yAxis{0, 1, 0}, zAxis{0, 0, 1};

/// The dog's measures.
const glm::vec3 thighSize{0.26f, 0.5f, 0.2f}, shinSize{0.15f, 0.55f, 0.15f}, linkSize{0.26f, 0.16f, 0.16f};
const float kneeSize = 0.27f, linkShrink = 0.88f;
const glm::vec3 neckOffset{0.8f, 0.35f, 0}, tailOffset{-0.8f, 0.2f, 0};
const glm::vec3 hipOffsets[4] = {
    {0.55f, -0.15f, 0.4f}, {0.55f, -0.15f, -0.4f}, {-0.55f, -0.15f, 0.4f}, {-0.55f, -0.15f, -0.4f}};

/// Draws parts of size 1, around the origin of a matrix.
struct Painter {
    easel::Canvas& canvas;
    easel::Mesh cube, sphere;
    easel::Material coat;

    void box(const glm::mat4& matrix) const { canvas.draw(cube, matrix, coat); }
    void ball(const glm::mat4& matrix) const { canvas.draw(sphere, matrix, easel::Material::shiny(glm::vec3{0.03f})); }
};

/// Radians about Z.
struct LegAngles {
    float hip = 0, knee = 0;
};

/// Where a dog is, and how she holds her head and tail.
struct Pose {
    glm::vec3 position{0};
    float heading = 0, nod = 0, wag = 0;
};

/// From each joint's coordinates to the world's.
struct Skeleton {
    glm::mat4 body{1}, head{1}, tail{1};
    std::array<glm::mat4, 4> hips{glm::mat4{1}, glm::mat4{1}, glm::mat4{1}, glm::mat4{1}};
};

/// A value at a time.
struct KeyFrame {
    float time, value;
};

/// A thigh, a knee and a shin, from the stack's origin down.
void drawLeg(const Painter& painter, easel::MatrixStack& stack, LegAngles angles);

/// A chain of links, from the stack's origin along -X.
void drawTail(const Painter& painter, easel::MatrixStack& stack, int count, float curl);

/// The joints of a pose.
Skeleton placeJoints(const Pose& pose);

/// The angles of one of the legs 0 to 3.
LegAngles trot(int leg, float time, float stepsPerSecond);

/// The value at any time. There is at least one key, and they are in order.
float sampleKeys(const std::vector<KeyFrame>& keys, float time);
