#include "core/log.h"
#include "core/numbers.h"
#include "scene/internals.h"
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
    ++state_->version;
}

}  // namespace easel
