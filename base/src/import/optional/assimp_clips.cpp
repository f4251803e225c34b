#ifdef EASEL_HAS_ASSIMP

#include "import/optional/assimp_clips.h"

#include "scene/animation.h"

#include <algorithm>
#include <map>
#include <set>

namespace easel {
namespace {

using Tracks = std::map<std::string_view, const aiNodeAnim*>;

glm::vec3 between(const aiVector3D& a, const aiVector3D& b, float t) { return glm::mix(toGlm(a), toGlm(b), t); }

glm::quat between(const aiQuaternion& a, const aiQuaternion& b, float t) {
    return glm::slerp(glm::quat(a.w, a.x, a.y, a.z), glm::quat(b.w, b.x, b.y, b.z), t);
}

template <class Key, class Value>
void readKeys(const Key* keys, unsigned count, double tick, Value& value) {
    if (count == 0) return;
    const Key* next = std::partition_point(keys, keys + count, [tick](const Key& key) { return key.mTime <= tick; });
    const Key &from = next == keys ? *keys : next[-1], &to = next == keys + count ? from : *next;
    const double span = to.mTime - from.mTime;
    value = between(from.mValue, to.mValue, span > 0 ? static_cast<float>((tick - from.mTime) / span) : 0);
}

glm::mat4 placementAt(const NodeChain& chain, const Tracks& tracks, double tick) {
    glm::mat4 product{1};
    for (const aiNode* node : chain) {
        glm::mat4 own = toGlm(node->mTransformation);
        if (const auto found = tracks.find(node->mName.C_Str()); found != tracks.end()) {
            const aiNodeAnim& track = *found->second;
            Trs trs = Trs::of(own);
            readKeys(track.mPositionKeys, track.mNumPositionKeys, tick, trs.translation);
            readKeys(track.mRotationKeys, track.mNumRotationKeys, tick, trs.rotation);
            readKeys(track.mScalingKeys, track.mNumScalingKeys, tick, trs.scale);
            own = trs.matrix();
        }
        product *= own;
    }
    return product;
}

std::set<double> ticksOf(const NodeChain& chain, const Tracks& tracks, double ticksPerSecond) {
    std::set<double> ticks;
    const auto add = [&](const auto* keys, unsigned count) {
        for (unsigned i = 0; i < count; ++i) ticks.insert(std::isfinite(keys[i].mTime) ? keys[i].mTime : 0);
    };
    for (const aiNode* node : chain) {
        const auto found = tracks.find(node->mName.C_Str());
        if (found == tracks.end()) continue;
        add(found->second->mPositionKeys, found->second->mNumPositionKeys);
        add(found->second->mRotationKeys, found->second->mNumRotationKeys);
        add(found->second->mScalingKeys, found->second->mNumScalingKeys);
    }
    if (chain.size() == 1 || ticks.size() < 2) return ticks;
    // A turn about a pivot moves the node on an arc, which takes keys of its own: 60 a second.
    const double first = *ticks.begin(), step = std::max(ticksPerSecond / 60, (*ticks.rbegin() - first) / 10'000);
    const auto steps = static_cast<int>((*ticks.rbegin() - first) / step);
    for (int i = 1; i < steps; ++i) ticks.insert(first + i * step);
    return ticks;
}

void addMoves(Clip& clip, std::size_t node, const NodeChain& chain, const Tracks& tracks, const glm::mat4& above,
              double ticksPerSecond) {
    Channel moves{node, ClipProperty::Translation}, turns{node, ClipProperty::Rotation},
        scales{node, ClipProperty::Scale};
    for (const double tick : ticksOf(chain, tracks, ticksPerSecond)) {
        const Trs trs = Trs::of(above * placementAt(chain, tracks, tick));
        moves.times.push_back(static_cast<float>(tick / ticksPerSecond));
        moves.values.insert(moves.values.end(), {trs.translation.x, trs.translation.y, trs.translation.z});
        turns.values.insert(turns.values.end(), {trs.rotation.x, trs.rotation.y, trs.rotation.z, trs.rotation.w});
        scales.values.insert(scales.values.end(), {trs.scale.x, trs.scale.y, trs.scale.z});
    }
    turns.times = scales.times = moves.times;
    if (!moves.times.empty()) clip.channels.insert(clip.channels.end(), {moves, turns, scales});
}

// Assimp lists at each key only the targets that have a key there.
Channel morphsOf(const aiMeshMorphAnim& track, std::size_t node, std::size_t targets, double ticksPerSecond) {
    std::vector<std::map<double, double>> curves(targets);
    const std::span keys(track.mKeys, track.mNumKeys);
    for (const aiMeshMorphKey& key : keys) {
        for (unsigned i = 0; i < key.mNumValuesAndWeights; ++i) {
            if (key.mValues[i] < targets) curves[key.mValues[i]][key.mTime] = key.mWeights[i];
        }
    }
    // In a clip of morphs alone that names no start, Assimp counts from 1e10.
    const double start = !keys.empty() && keys[0].mTime < -1e9 ? keys[0].mTime : 0;
    Channel channel{node, ClipProperty::MorphWeights};
    for (const aiMeshMorphKey& key : keys) {
        channel.times.push_back(static_cast<float>((key.mTime - start) / ticksPerSecond));
        for (const std::map<double, double>& curve : curves) {
            const auto next = curve.lower_bound(key.mTime);
            double weight = curve.empty() ? 0 : next == curve.end() ? curve.rbegin()->second : next->second;
            if (next != curve.begin() && next != curve.end()) {
                const auto last = std::prev(next);
                weight = glm::mix(last->second, weight, (key.mTime - last->first) / (next->first - last->first));
            }
            channel.values.push_back(static_cast<float>(weight));
        }
    }
    return channel;
}

}  // namespace

Clip convertClip(const aiAnimation& source, std::span<const NodeChain> chains, const fbx::Scene& scene) {
    const double ticksPerSecond = source.mTicksPerSecond > 0 ? source.mTicksPerSecond : 30;
    Tracks tracks;
    for (const aiNodeAnim* track : std::span(source.mChannels, source.mNumChannels))
        tracks[track->mNodeName.C_Str()] = track;
    Clip clip{source.mName.C_Str()};
    for (std::size_t i = 0; i < chains.size(); ++i) {
        const fbx::Node& node = scene.nodes[i];
        addMoves(clip, i, chains[i], tracks, node.parent == fbx::none ? scene.upright() : glm::mat4{1}, ticksPerSecond);
        for (const aiMeshMorphAnim* track : std::span(source.mMorphMeshChannels, source.mNumMorphMeshChannels)) {
            const std::string_view name = track->mName.C_Str();  // "node*0"
            if (node.meshes.empty() || name.substr(0, name.rfind('*')) != node.name) continue;
            clip.channels.push_back(morphsOf(*track, i, scene.meshes.at(node.meshes[0]).morphs.size(), ticksPerSecond));
        }
    }
    return clip;
}

}  // namespace easel

#endif
