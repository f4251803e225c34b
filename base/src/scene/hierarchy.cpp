#include "scene/hierarchy.h"

#include "core/numbers.h"
#include "scene/internals.h"

#include <cstring>

namespace easel {
namespace {

// Most of the matrices in a scene are the identity, and comparing costs less than multiplying.
void multiply(glm::mat4& left, const glm::mat4& right) {
    static constexpr float identity[16] = {1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1};
    if (std::memcmp(&right, identity, sizeof identity) != 0) left = product(left, right);  // NOLINT: bits are meant
}

void placeUnder(const PlacedShape& above, const Shape& shape, PlacedShape& placed) {
    placed = {above.world, above.visible && shape.visible, true};
    multiply(placed.world, shape.placement);
    multiply(placed.world, shape.transform);
}

bool keepsAxes(const glm::mat4& m) {
    const auto feedsOn = [&](int row) { return (m[0][row] != 0) + (m[1][row] != 0) + (m[2][row] != 0); };
    return feedsOn(0) <= 1 && feedsOn(1) <= 1 && feedsOn(2) <= 1;
}

}  // namespace

std::span<const PlacedShape> Hierarchy::place(const MultiShapeObject& object, const glm::mat4& root) {
    const auto& nodes = Internals::nodes(object);
    if (placed_.size() < nodes.size()) placed_.resize(nodes.size());
    for (std::size_t i = 0; i < nodes.size(); ++i) placed_[i].done = false;
    PlacedShape top{root, object.visible, true};
    multiply(top.world, Internals::fit(object));
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        if (!nodes[i].parent) {
            placeUnder(top, *nodes[i].shape, placed_[i]);
            continue;
        }
        // A parent may come after its child. A loop, not recursion: chains can be thousands long.
        for (std::optional<std::size_t> at = i; at && !placed_[*at].done; at = nodes[*at].parent)
            waiting_.push_back(*at);
        for (; !waiting_.empty(); waiting_.pop_back()) {
            const auto& [shape, parent] = nodes[waiting_.back()];
            placeUnder(parent ? placed_[*parent] : top, *shape, placed_[waiting_.back()]);
        }
    }
    return {placed_.data(), nodes.size()};
}

Bounds Hierarchy::roughBounds(const Scene& scene) {
    Bounds bounds;
    for (const MultiShapeObject& object : scene) {
        const auto placed = place(object, object.transform);
        for (std::size_t i = 0; i < placed.size(); ++i) {
            if (!placed[i].visible || !isFinite(placed[i].world)) continue;
            bounds.include(object[i].mesh.bounds().transformed(placed[i].world));
        }
    }
    return bounds;
}

Bounds tightBounds(const Mesh& mesh, const glm::mat4& matrix) {
    if (!mesh) return {};
    if (keepsAxes(matrix)) return mesh.bounds().transformed(matrix);
    const MeshData& data = mesh.data();
    Bounds bounds;
    for (std::size_t i = 0, count = cornerCount(data); i < count; ++i) {
        bounds.include(glm::vec3(matrix * glm::vec4(data.positions[vertexAt(data, i)], 1)));
    }
    return bounds;
}

}  // namespace easel
