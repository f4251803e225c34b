#include "scene/posed_mesh.h"

#include "core/numbers.h"
#include "scene/internals.h"

namespace easel {
namespace {

bool keepsAxes(const glm::mat4& m) {
    const auto feedsOn = [&](int row) { return (m[0][row] != 0) + (m[1][row] != 0) + (m[2][row] != 0); };
    return feedsOn(0) <= 1 && feedsOn(1) <= 1 && feedsOn(2) <= 1;
}

glm::mat4 skinMatrix(const JointWeights& pulls, std::span<const glm::mat4> joints) {
    glm::mat4 sum{0};
    for (std::size_t i = 0; i < pulls.weights.size(); ++i) {
        if (pulls.weights[i] != 0) sum += joints[pulls.joints[i]] * pulls.weights[i];
    }
    return sum;
}

glm::vec3 morphOffset(const PosedMesh& posed, std::size_t vertex, std::vector<glm::vec3> MorphTarget::*array) {
    glm::vec3 sum{0};
    for (std::size_t i = 0; i < posed.weights.size(); ++i) {
        const std::vector<glm::vec3>& offsets = posed.mesh.data().morphTargets[i].*array;
        if (posed.weights[i] != 0 && !offsets.empty()) sum += posed.weights[i] * offsets[vertex];
    }
    return sum;
}

}  // namespace

glm::vec3 PosedMesh::position(std::size_t vertex) const {
    const glm::vec3 morphed = mesh.data().positions[vertex] + morphOffset(*this, vertex, &MorphTarget::positions);
    return joints.empty() ? morphed : skinMatrix(mesh.data().jointWeights[vertex], joints) * glm::vec4(morphed, 1);
}

glm::vec3 PosedMesh::normal(std::size_t vertex) const {
    const glm::vec3 morphed = mesh.data().normals[vertex] + morphOffset(*this, vertex, &MorphTarget::normals);
    return joints.empty() ? morphed : normalMatrixOf(skinMatrix(mesh.data().jointWeights[vertex], joints)) * morphed;
}

// A skinned vertex is an average of where its joints take it, so it lies in the box around all of those places.
Bounds PosedMesh::roughBounds() const {
    if (!isDeformed() || mesh.bounds().empty()) return mesh.bounds();
    const MeshState& state = *Internals::state(mesh);
    Bounds reach{glm::vec3{0}, glm::vec3{0}};
    for (std::size_t i = 0; i < weights.size(); ++i) {
        const glm::vec3 low = weights[i] * state.morphBounds[i].min, high = weights[i] * state.morphBounds[i].max;
        reach = {reach.min + glm::min(low, high), reach.max + glm::max(low, high)};
    }
    const auto grown = [&](const Bounds& box) { return Bounds{box.min + reach.min, box.max + reach.max}; };
    if (joints.empty()) return grown(state.bounds);
    Bounds bounds;
    for (std::size_t i = 0; i < state.jointBounds.size(); ++i)
        bounds.include(grown(state.jointBounds[i]).transformed(joints[i]));
    return bounds;
}

Bounds PosedMesh::worldBounds() const {
    if (!isDeformed() && keepsAxes(world)) return mesh.bounds().transformed(world);
    const MeshData& data = mesh.data();
    const bool isPlain = !isDeformed();
    Bounds bounds;
    for (std::size_t i = 0, count = cornerCount(data); i < count; ++i) {
        const std::size_t vertex = vertexAt(data, i);
        bounds.include(glm::vec3(world * glm::vec4(isPlain ? data.positions[vertex] : position(vertex), 1)));
    }
    return bounds;
}

}  // namespace easel
