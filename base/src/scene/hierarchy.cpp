#include "scene/hierarchy.h"

#include "core/log.h"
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

void placeShape(const PlacedShape& above, const Shape& shape, PlacedShape& placed) {
    placed = {above.world, above.visible && shape.visible, true};
    multiply(placed.world, shape.placement);
    multiply(placed.world, shape.transform);
}

void checkSkin(const MultiShapeObject& object, const Shape& shape) {
    const Skin& skin = *shape.skin;
    const std::size_t needed = Internals::state(shape.mesh)->jointBounds.size();
    if (skin.inverseBindMatrices.size() != skin.joints.size() || skin.joints.size() < needed) {
        fail(
            "the skin of \"{}\" has {} joints and {} inverse bind matrices, and its mesh uses {} joints; give it as "
            "many of each",
            shape.name, skin.joints.size(), skin.inverseBindMatrices.size(), needed);
    }
    for (const std::size_t joint : skin.joints) {
        if (joint < object.shapeCount()) continue;
        fail("the skin of \"{}\" names shape {} as a joint, but \"{}\" has only {}; joints are indices of its shapes",
             shape.name, joint, object.name, object.shapeCount());
    }
}

}  // namespace

std::span<const PlacedShape> Hierarchy::place(const MultiShapeObject& object, const glm::mat4& root) {
    object_ = &object;
    isWithinObjectKnown_ = false;
    top_ = {root, object.visible, true};
    multiply(top_.world, Internals::fit(object));
    placeUnder(top_, placed_);
    return {placed_.data(), object.shapeCount()};
}

void Hierarchy::placeUnder(const PlacedShape& top, std::vector<PlacedShape>& placed) {
    const auto& nodes = Internals::nodes(*object_);
    if (placed.size() < nodes.size()) placed.resize(nodes.size());
    for (std::size_t i = 0; i < nodes.size(); ++i) placed[i].done = false;
    for (std::size_t i = 0; i < nodes.size(); ++i) {
        if (!nodes[i].parent) {
            placeShape(top, *nodes[i].shape, placed[i]);
            continue;
        }
        // A parent may come after its child. A loop, not recursion: chains can be thousands long.
        for (std::optional<std::size_t> at = i; at && !placed[*at].done; at = nodes[*at].parent)
            waiting_.push_back(*at);
        for (; !waiting_.empty(); waiting_.pop_back()) {
            const auto& [shape, parent] = nodes[waiting_.back()];
            placeShape(parent ? placed[*parent] : top, *shape, placed[waiting_.back()]);
        }
    }
}

PosedMesh Hierarchy::meshOf(std::size_t index) {
    const Shape& shape = (*object_)[index];
    PosedMesh posed{shape.mesh, placed_[index].world};
    if (!shape.mesh || !Internals::state(shape.mesh)->canDeform) return posed;
    posed.weights = weightsOf(index);
    if (!shape.skin || shape.mesh.data().jointWeights.empty()) return posed;
    posed.joints = jointsOf(shape);
    posed.world = top_.world;
    return posed;
}

std::span<const glm::mat4> Hierarchy::jointsOf(const Shape& shape) {
    checkSkin(*object_, shape);
    if (!std::exchange(isWithinObjectKnown_, true)) placeUnder({glm::mat4{1}, true, true}, withinObject_);
    joints_.resize(Internals::state(shape.mesh)->jointBounds.size());
    for (std::size_t i = 0; i < joints_.size(); ++i) {
        const std::size_t joint = shape.skin->joints[i];
        joints_[i] = product(withinObject_[joint].world, shape.skin->inverseBindMatrices[i]);
        if (isFinite(joints_[i])) continue;
        warnOnce(
            "the joint \"{}\" of \"{}\" has a matrix that is NaN or infinite, so its skin is not drawn whole; look "
            "for a division by zero, or a rotation about (0, 0, 0)",
            (*object_)[joint].name, object_->name);
    }
    return joints_;
}

std::span<const float> Hierarchy::weightsOf(std::size_t index) const {
    const std::size_t targets = (*object_)[index].mesh.data().morphTargets.size();
    std::optional<std::size_t> owner = index;
    while (targets > 0 && owner && (*object_)[*owner].morphWeights.empty()) owner = object_->parentOf(*owner);
    if (targets == 0 || !owner) return {};
    std::span<const float> weights = (*object_)[*owner].morphWeights;
    weights = weights.first(std::min(weights.size(), targets));
    if (std::any_of(weights.begin(), weights.end(), [](float weight) { return !std::isfinite(weight); })) {
        warnOnce("\"{}\" has morphWeights that are NaN or infinite, and ignores them; look for a division by zero",
                 (*object_)[*owner].name);
        return {};
    }
    while (!weights.empty() && weights.back() == 0) weights = weights.first(weights.size() - 1);
    return weights;
}

Bounds Hierarchy::roughBounds(const Scene& scene) {
    Bounds bounds;
    for (const MultiShapeObject& object : scene) {
        const auto placed = place(object, object.transform);
        for (std::size_t i = 0; i < placed.size(); ++i) {
            if (!placed[i].visible || !isFinite(placed[i].world)) continue;
            const PosedMesh posed = meshOf(i);
            bounds.include(posed.roughBounds().transformed(posed.world));
        }
    }
    return bounds;
}

}  // namespace easel
