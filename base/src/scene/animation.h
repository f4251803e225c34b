#pragma once

#include <easel/multi_shape_object.h>

#include <glm/gtc/quaternion.hpp>

#include <map>

namespace easel {

/// A placement as clips change it: scaled, then turned, then moved.
struct Trs {
    glm::vec3 translation{0};
    glm::quat rotation{1, 0, 0, 0};
    glm::vec3 scale{1};

    /// The nearest to a matrix. A mirror goes into the scale along X.
    static Trs of(const glm::mat4& matrix);
    glm::mat4 matrix() const;
};

/// Why a channel cannot be played on an object, as words that follow "it"; empty if it can.
std::string faultOf(const Channel& channel, const MultiShapeObject& object);

/// An object's clips, and how the shapes that they change are at rest. Copies of the object share it.
class Animation {
public:
    /// Adds a clip with no faults. A shape is at rest as it is now, or as `known` has it.
    void add(Clip clip, const MultiShapeObject& object, const std::map<std::size_t, Trs>& known = {});
    const std::vector<Clip>& clips() const { return clips_; }
    /// The index of a clip, or an error that suggests the nearest.
    std::size_t indexOf(const ClipTime& moment, const MultiShapeObject& object) const;
    /// Poses every shape that any clip changes, `share` of the way from one moment to the other. Null is at rest.
    void apply(MultiShapeObject& object, const ClipTime* from, const ClipTime* to, float share) const;

private:
    struct Rest {
        Trs trs;
        std::vector<float> weights;
        glm::mat4 placement;
        bool moves = false, morphs = false;
        std::size_t slot = 0;
    };
    struct State {
        Trs trs;
        std::vector<float> weights;
        bool isMoved;
    };
    void sample(const ClipTime* moment, const MultiShapeObject& object, std::vector<State>& states) const;

    std::vector<Clip> clips_;
    std::vector<float> durations_;
    std::map<std::size_t, Rest> rests_;  // by shape
};

}  // namespace easel
