#include "scene/animation.h"

#include "core/log.h"
#include "core/numbers.h"
#include "core/suggest.h"

#include <algorithm>
#include <utility>

namespace easel {
namespace {

std::size_t valuesPerKey(const Channel& channel) { return channel.interpolation == Interpolation::CubicSpline ? 3 : 1; }

std::size_t widthOf(const Channel& channel) {
    return channel.values.size() / (channel.times.size() * valuesPerKey(channel));
}

glm::quat quaternionAt(const float* xyzw) { return glm::normalize(glm::quat(xyzw[3], xyzw[0], xyzw[1], xyzw[2])); }

// Writes a channel's value at a time, by the formulas of glTF's appendix C.
void evaluate(const Channel& channel, float time, float* result) {
    const std::vector<float>& times = channel.times;
    const std::size_t width = widthOf(channel), stride = width * valuesPerKey(channel);
    const std::size_t next = std::upper_bound(times.begin(), times.end(), time) - times.begin();
    const bool isCubic = channel.interpolation == Interpolation::CubicSpline;
    const float* from = &channel.values[(std::max<std::size_t>(next, 1) - 1) * stride + (isCubic ? width : 0)];
    std::copy_n(from, width, result);
    if (next == 0 || next == times.size() || channel.interpolation == Interpolation::Step) return;

    const float* to = from + stride;
    const float span = times[next] - times[next - 1], t = (time - times[next - 1]) / span;
    if (isCubic) {
        const float *leaving = from + width, *arriving = to - width, ease = t * t * (3 - 2 * t);
        for (std::size_t i = 0; i < width; ++i)
            result[i] = glm::mix(from[i], to[i], ease) + span * t * (t - 1) * ((t - 1) * leaving[i] + t * arriving[i]);
    } else if (channel.property == ClipProperty::Rotation) {
        const glm::quat turn = glm::slerp(quaternionAt(from), quaternionAt(to), t);
        std::copy_n(std::array{turn.x, turn.y, turn.z, turn.w}.begin(), 4, result);
    } else {
        for (std::size_t i = 0; i < width; ++i) result[i] = glm::mix(from[i], to[i], t);
    }
}

float timeWithin(float time, float duration, Playback playback) {
    if (playback == Playback::Clamp || !(duration > 0) || (time >= 0 && time <= duration)) return time;
    return std::fmod(time, duration) + (time < 0 ? duration : 0);
}

bool allFinite(const std::vector<float>& numbers) {
    return std::all_of(numbers.begin(), numbers.end(), [](float number) { return std::isfinite(number); });
}

}  // namespace

float Clip::duration() const {
    float last = 0;
    for (const Channel& channel : channels) last = std::max(last, channel.times.empty() ? 0 : channel.times.back());
    return last;
}

Trs Trs::of(const glm::mat4& matrix) {
    glm::mat3 axes(matrix);
    glm::vec3 scale{glm::length(axes[0]), glm::length(axes[1]), glm::length(axes[2])};
    if (glm::determinant(glm::dmat3(axes)) < 0) scale.x = -scale.x;
    for (int i = 0; i < 3; ++i) axes[i] = scale[i] != 0 ? axes[i] / scale[i] : glm::mat3{1}[i];
    return {matrix[3], glm::normalize(glm::quat_cast(axes)), scale};
}

glm::mat4 Trs::matrix() const {
    const glm::mat3 axes = glm::mat3_cast(glm::normalize(rotation));
    return {glm::vec4(axes[0] * scale.x, 0), glm::vec4(axes[1] * scale.y, 0), glm::vec4(axes[2] * scale.z, 0),
            glm::vec4(translation, 1)};
}

std::string faultOf(const Channel& channel, const MultiShapeObject& object) {
    if (channel.shape >= object.shapeCount())
        return fmt::format("is for shape {}, but there are only {}", channel.shape, object.shapeCount());
    if (channel.times.empty()) return "has no keys";
    if (!allFinite(channel.times) || !allFinite(channel.values)) return "has numbers that are NaN or infinite";
    if (!std::is_sorted(channel.times.begin(), channel.times.end())) return "has times that go backwards";
    const std::size_t width = channel.property == ClipProperty::MorphWeights ? object[channel.shape].morphWeights.size()
                              : channel.property == ClipProperty::Rotation   ? 4
                                                                             : 3;
    if (width == 0) return "changes the morphWeights of a shape that has none yet (give it one for each morph target)";
    const std::size_t wanted = channel.times.size() * valuesPerKey(channel) * width;
    if (channel.values.size() == wanted) return {};
    return fmt::format("has {} numbers, but its {} keys need {}", channel.values.size(), channel.times.size(), wanted);
}

void Animation::add(Clip clip, const MultiShapeObject& object, const std::map<std::size_t, Trs>& known) {
    for (const Channel& channel : clip.channels) {
        const Shape& shape = object[channel.shape];
        Rest& rest = rests_.try_emplace(channel.shape, Rest{.slot = rests_.size()}).first->second;
        if (channel.property == ClipProperty::MorphWeights) {
            if (!std::exchange(rest.morphs, true)) rest.weights = shape.morphWeights;
            rest.weights.resize(std::max(rest.weights.size(), widthOf(channel)));
        } else if (!std::exchange(rest.moves, true)) {
            rest.trs = known.contains(channel.shape) ? known.at(channel.shape) : Trs::of(shape.placement);
            rest.placement = shape.placement;
        }
    }
    durations_.push_back(clip.duration());
    clips_.push_back(std::move(clip));
}

std::size_t Animation::indexOf(const ClipTime& moment, const MultiShapeObject& object) const {
    if (clips_.empty()) fail("\"{}\" has no clips; export the model with its animations, or use addClip", object.name);
    if (moment.index_ && *moment.index_ < clips_.size()) return *moment.index_;
    for (std::size_t i = 0; !moment.index_ && i < clips_.size(); ++i) {
        if (clips_[i].name == moment.name_) return i;
    }
    std::vector<std::string> names;
    names.reserve(clips_.size());
    for (const Clip& clip : clips_) names.push_back(clip.name);
    if (moment.index_)
        fail("\"{}\" has no clip {}: it has {}, counted from 0. They are: {}", object.name,
             static_cast<std::ptrdiff_t>(*moment.index_), names.size(), listNames(names));
    fail("\"{}\" has no clip named \"{}\"{} It has: {}", object.name, moment.name_, didYouMean(moment.name_, names),
         listNames(names));
}

void Animation::sample(const ClipTime* moment, const MultiShapeObject& object, std::vector<State>& states) const {
    if (states.size() < rests_.size()) states.resize(rests_.size());
    for (const auto& [shape, rest] : rests_) {
        State& state = states[rest.slot];
        state.trs = rest.trs;
        state.weights = rest.weights;
        state.isMoved = false;
    }
    if (!moment) return;
    if (!std::isfinite(moment->time_))
        fail("\"{}\" cannot be posed at the time {}; look for a division by zero", object.name, moment->time_);
    const std::size_t clip = indexOf(*moment, object);
    const float time = timeWithin(moment->time_, durations_[clip], moment->playback_);
    for (const Channel& channel : clips_[clip].channels) {
        State& state = states[rests_.at(channel.shape).slot];
        glm::vec4 value{0};
        evaluate(channel, time, channel.property == ClipProperty::MorphWeights ? state.weights.data() : &value.x);
        if (channel.property == ClipProperty::Translation) state.trs.translation = value;
        if (channel.property == ClipProperty::Rotation) state.trs.rotation = quaternionAt(&value.x);
        if (channel.property == ClipProperty::Scale) state.trs.scale = value;
        state.isMoved = state.isMoved || channel.property != ClipProperty::MorphWeights;
    }
}

void Animation::apply(MultiShapeObject& object, const ClipTime* from, const ClipTime* to, float share) const {
    thread_local std::vector<State> firsts, seconds;  // They keep their memory from frame to frame.
    sample(from, object, firsts);
    if (to) sample(to, object, seconds);
    for (const auto& [index, rest] : rests_) {
        State& state = firsts[rest.slot];
        if (to) {
            const State& other = seconds[rest.slot];
            state.trs = {glm::mix(state.trs.translation, other.trs.translation, share),
                         glm::slerp(state.trs.rotation, other.trs.rotation, share),
                         glm::mix(state.trs.scale, other.trs.scale, share)};
            for (std::size_t i = 0; i < state.weights.size(); ++i)
                state.weights[i] = glm::mix(state.weights[i], other.weights[i], share);
            state.isMoved = state.isMoved || other.isMoved;
        }
        if (rest.moves) object[index].placement = state.isMoved ? state.trs.matrix() : rest.placement;
        if (rest.morphs) object[index].morphWeights = state.weights;
    }
}

}  // namespace easel
