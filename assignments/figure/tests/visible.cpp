#include "dog.h"

#include <easel/test.h>

EASEL_TEST(skeleton) {
    const Skeleton joints = placeJoints({.position = {3, 1, -2}, .heading = 0.8f, .nod = -0.4f, .wag = 0.6f});
    const auto add = [&](const std::string& name, const glm::mat4& joint) {
        report.add(name + ", its place", glm::vec3(joint[3]));
        report.add(name + ", its axes", glm::mat3(joint));
    };
    add("body", joints.body);
    add("head", joints.head);
    add("tail", joints.tail);
    for (int i = 0; i < 4; ++i) add("hip " + std::to_string(i), joints.hips[i]);
}

EASEL_TEST(trot) {
    for (int leg = 0; leg < 4; ++leg) {
        for (const int tenths : {1, 3}) {
            const LegAngles angles = trot(leg, 0.1f * static_cast<float>(tenths), 1.5f);
            report.add("leg " + std::to_string(leg) + " at 0." + std::to_string(tenths) + " s",
                       glm::vec2{angles.hip, angles.knee});
        }
    }
}

EASEL_TEST(keys) {
    const std::vector<KeyFrame> keys{{1, 10}, {2, 20}, {6, -4}};
    report.add("before the first", sampleKeys(keys, 0));
    report.add("a quarter of the way to the second", sampleKeys(keys, 1.25f));
    report.add("on the second", sampleKeys(keys, 2));
    report.add("between keys that are far apart", sampleKeys(keys, 5));
    report.add("after the last", sampleKeys(keys, 9));
}
