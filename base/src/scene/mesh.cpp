#include "core/log.h"
#include "core/numbers.h"
#include "scene/internals.h"
#include "scene/limits.h"
#include "scene/normals.h"

#include <algorithm>

namespace easel {
namespace {

void checkLength(const char* array, std::size_t length, std::size_t positions) {
    if (length == 0 || length == positions) return;
    fail("a mesh has {} positions but {} {}; give one for each position, or none", positions, length, array);
}

void checkIndices(const MeshData& data) {
    for (std::size_t i = 0; i < data.indices.size(); ++i) {
        if (data.indices[i] < data.positions.size()) continue;
        fail("a mesh's indices[{}] is {}, but it has only {} positions; indices count from 0", i, data.indices[i],
             data.positions.size());
    }
    const std::size_t each = cornersPerPrimitive(data.topology);
    if (cornerCount(data) % each == 0) return;
    fail("a mesh of {} has {} {}, which is not a multiple of {}; {}", each == 3 ? "triangles" : "lines",
         cornerCount(data), data.indices.empty() ? "positions and no indices" : "indices", each,
         each == 3 ? "give three for each triangle, or set .topology" : "give two for each line");
}

void check(const MeshData& data) {
    checkLength("normals", data.normals.size(), data.positions.size());
    checkLength("texCoords", data.texCoords.size(), data.positions.size());
    checkLength("texCoords2", data.texCoords2.size(), data.positions.size());
    checkLength("colors", data.colors.size(), data.positions.size());
    checkLength("tangents", data.tangents.size(), data.positions.size());
    checkLength("jointWeights", data.jointWeights.size(), data.positions.size());
    for (const MorphTarget& target : data.morphTargets) {
        for (const std::vector<glm::vec3>* offsets : {&target.positions, &target.normals, &target.tangents}) {
            checkLength("offsets in a morph target", offsets->size(), data.positions.size());
            if (std::all_of(offsets->begin(), offsets->end(), isFinite<3>)) continue;
            fail("a mesh's morph target \"{}\" has NaN or infinity in it; look for a division by zero", target.name);
        }
    }
    for (const VertexAttribute& attribute : data.attributes) {
        if (attribute.values.size() == data.positions.size()) continue;
        fail("a mesh has {} positions but {} values of \"{}\"; give one for each position", data.positions.size(),
             attribute.values.size(), attribute.name);
    }
    checkIndices(data);
    for (std::size_t i = 0; i < data.positions.size(); ++i) {
        const glm::vec3& p = data.positions[i];
        if (isFinite(p)) continue;
        fail("a mesh's positions[{}] is ({}, {}, {}); look for a division by zero, or a zero vector normalised", i, p.x,
             p.y, p.z);
    }
}

Bounds boundsOf(const MeshData& data) {
    Bounds bounds;
    for (std::size_t i = 0, count = cornerCount(data); i < count; ++i)
        bounds.include(data.positions[vertexAt(data, i)]);
    return bounds;
}

void settleWeights(std::vector<JointWeights>& all) {
    for (JointWeights& pulls : all) {
        float sum = 0;
        for (std::size_t i = 0; i < pulls.weights.size(); ++i) {
            if (pulls.weights[i] == 0) pulls.joints[i] = 0;
            sum += pulls.weights[i] >= 0 && pulls.joints[i] < limits::nodes ? pulls.weights[i] : NAN;
        }
        if (!(sum > 0) || std::isinf(sum)) {
            fail(
                "a mesh's jointWeights[{}] has a weight that is negative or NaN, no weight at all, or a joint past "
                "{}; give each vertex a joint with a weight above 0",
                &pulls - all.data(), limits::nodes);
        }
        for (float& weight : pulls.weights) weight /= sum;
    }
}

void measureDeformation(MeshState& state) {
    const MeshData& data = state.data;
    state.canDeform = !data.jointWeights.empty() || !data.morphTargets.empty();
    state.jointBounds.clear();
    for (std::size_t vertex = 0; vertex < data.jointWeights.size(); ++vertex) {
        const JointWeights& pulls = data.jointWeights[vertex];
        for (std::size_t i = 0; i < pulls.weights.size(); ++i) {
            if (pulls.weights[i] == 0) continue;
            if (pulls.joints[i] >= state.jointBounds.size()) state.jointBounds.resize(pulls.joints[i] + 1);
            state.jointBounds[pulls.joints[i]].include(data.positions[vertex]);
        }
    }
    state.morphBounds.assign(data.morphTargets.size(), {glm::vec3{0}, glm::vec3{0}});
    for (std::size_t i = 0; i < data.morphTargets.size(); ++i) {
        for (const glm::vec3& offset : data.morphTargets[i].positions) state.morphBounds[i].include(offset);
    }
}

const MeshState& stateOrEmpty(const std::shared_ptr<MeshState>& state) {
    static const MeshState empty;
    return state ? *state : empty;
}

}  // namespace

Mesh::Mesh(MeshData data) { update(std::move(data)); }

const MeshData& Mesh::data() const { return stateOrEmpty(state_).data; }

const Bounds& Mesh::bounds() const { return stateOrEmpty(state_).bounds; }

void Mesh::update(MeshData data) {
    check(data);
    settleWeights(data.jointWeights);
    if (completeNormals(data) > 0) {
        warnOnce(
            "a mesh has normals that are zero or NaN, so others were generated; look for a zero vector "
            "normalised, or leave .normals empty");
    }
    if (!state_) state_ = std::make_shared<MeshState>();
    state_->bounds = boundsOf(data);
    state_->hasSeeThroughColors =
        std::any_of(data.colors.begin(), data.colors.end(), [](const Color& color) { return color.a < 1; });
    state_->data = std::move(data);
    measureDeformation(*state_);
    ++state_->version;
}

}  // namespace easel
