// The part of MultiShapeObject that is about clips.
#include "core/log.h"
#include "scene/animation.h"

#include <algorithm>

namespace easel {
namespace {

const Animation& animationOrNone(const std::shared_ptr<const Animation>& animation) {
    static const Animation none;
    return animation ? *animation : none;
}

}  // namespace

const std::vector<Clip>& MultiShapeObject::clips() const { return animationOrNone(animation_).clips(); }

void MultiShapeObject::addClip(Clip clip) {
    if (std::any_of(clips().begin(), clips().end(), [&](const Clip& other) { return other.name == clip.name; }))
        fail("\"{}\" already has a clip named \"{}\"; give the new one another name", name, clip.name);
    for (std::size_t i = 0; i < clip.channels.size(); ++i) {
        if (const std::string fault = faultOf(clip.channels[i], *this); !fault.empty())
            fail("channels[{}] of the clip \"{}\" {}; see Channel in easel/clip.h", i, clip.name, fault);
    }
    const auto grown = std::make_shared<Animation>(animationOrNone(animation_));
    grown->add(std::move(clip), *this);
    animation_ = grown;
}

void MultiShapeObject::pose(std::string_view clip, float time, Playback playback) {
    const ClipTime moment(clip, time, playback);
    animationOrNone(animation_).apply(*this, &moment, nullptr, 0);
}

void MultiShapeObject::pose(std::size_t clip, float time, Playback playback) {
    const ClipTime moment(clip, time, playback);
    animationOrNone(animation_).apply(*this, &moment, nullptr, 0);
}

void MultiShapeObject::blend(const ClipTime& from, const ClipTime& to, float share) {
    if (std::isnan(share)) fail("\"{}\" cannot blend two clips by NaN; give a share from 0 to 1", name);
    animationOrNone(animation_).apply(*this, &from, &to, std::clamp(share, 0.0f, 1.0f));
}

void MultiShapeObject::restPose() { animationOrNone(animation_).apply(*this, nullptr, nullptr, 0); }

}  // namespace easel
