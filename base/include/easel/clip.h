// Animation as plain data, laid out as glTF has it.
#pragma once

#include <easel/maths.h>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace easel {

/// What a channel changes, and how many numbers one value of it has.
enum class ClipProperty {
    Translation,   ///< Three.
    Rotation,      ///< Four: a quaternion, as x, y, z, w.
    Scale,         ///< Three.
    MorphWeights,  ///< One for each morph target.
};

/// How a channel gets from one key to the next.
enum class Interpolation {
    Step,         ///< It jumps there.
    Linear,       ///< Evenly; a rotation by slerp, the short way round.
    CubicSpline,  ///< On a Hermite curve. Each key has three values: the slope before, the value, and the slope after.
};

/// The keys for one property of one shape. Before the first and after the last, it stands still.
struct Channel {
    std::size_t shape = 0;                                ///< Its index in the object.
    ClipProperty property = ClipProperty::Translation;    ///< See `ClipProperty`.
    std::vector<float> times{};                           ///< In seconds, rising.
    std::vector<float> values{};                          ///< The numbers of each key in turn.
    Interpolation interpolation = Interpolation::Linear;  ///< See `Interpolation`.
};

/// One movement of an object, such as a walk.
struct Clip {
    std::string name{};               ///< Unique within its object.
    std::vector<Channel> channels{};  ///< What moves.

    /// The time of its last key.
    float duration() const;
};

/// What a clip does with a time before 0 or past its duration.
enum class Playback { Loop, Clamp };

/// A moment of a clip, written `{"Walk", time}` or `{0, time, Playback::Clamp}`.
class ClipTime {
public:
    /// By the clip's name.
    ClipTime(std::string_view clip, float time, Playback playback = Playback::Loop)
        : name_(clip), time_(time), playback_(playback) {}
    /// By its index.
    ClipTime(std::size_t clip, float time, Playback playback = Playback::Loop)
        : index_(clip), time_(time), playback_(playback) {}

private:
    friend class Animation;
    std::string_view name_;
    std::optional<std::size_t> index_;
    float time_;
    Playback playback_;
};

/// The shapes that bend a mesh. A vertex goes to the weighted sum of `world matrix of joint * inverse bind matrix`.
struct Skin {
    std::vector<std::size_t> joints{};             ///< Indices of the object's shapes.
    std::vector<glm::mat4> inverseBindMatrices{};  ///< One per joint: from the mesh's coordinates to the joint's.
};

}  // namespace easel
