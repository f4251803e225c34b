#include <easel/multi_shape_object.h>

#include "core/log.h"
#include "core/suggest.h"
#include "scene/hierarchy.h"

#include <algorithm>
#include <cmath>

namespace easel {
namespace {

Bounds boundsUnder(const MultiShapeObject& object, const glm::mat4& root) {
    Hierarchy hierarchy;
    const auto placed = hierarchy.place(object, root);
    Bounds bounds;
    for (std::size_t i = 0; i < placed.size(); ++i) bounds.include(hierarchy.meshOf(i).worldBounds());
    return bounds;
}

}  // namespace

MultiShapeObject MultiShapeObject::copy() const {
    MultiShapeObject result;
    result.name = name;
    result.transform = transform;
    result.visible = visible;
    result.fit_ = fit_;
    result.indexByName_ = indexByName_;
    result.report_ = report_;
    result.animation_ = animation_;
    result.fittings_ = fittings_;
    result.nodes_.reserve(nodes_.size());
    for (const Node& node : nodes_)
        result.nodes_.push_back({std::unique_ptr<Shape>(new Shape(*node.shape)), node.parent});
    return result;
}

Shape& MultiShapeObject::addShape(std::string shapeName, Mesh mesh, const Material& material) {
    const auto [entry, isNew] = indexByName_.try_emplace(shapeName, nodes_.size());
    if (!isNew && nodes_[entry->second].shape->name == shapeName) {
        fail("\"{}\" already has a shape named \"{}\"; give the new one another name", name, shapeName);
    }
    entry->second = nodes_.size();
    Shape& shape = *nodes_.emplace_back(Node{std::unique_ptr<Shape>(new Shape), std::nullopt}).shape;
    shape.name = std::move(shapeName);
    shape.mesh = std::move(mesh);
    shape.material = material;
    return shape;
}

std::optional<std::size_t> MultiShapeObject::find(std::string_view shapeName) const {
    thread_local std::string key;  // It keeps its memory, so that a frame allocates nothing.
    const auto entry = indexByName_.find(key.assign(shapeName));
    if (entry != indexByName_.end() && nodes_[entry->second].shape->name == shapeName) return entry->second;
    // `name` is a public field, so a shape may have been renamed since it was added.
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
        if (nodes_[i].shape->name == shapeName) return i;
    }
    return std::nullopt;
}

std::size_t MultiShapeObject::indexOf(std::string_view shapeName) const {
    if (const auto index = find(shapeName)) return *index;
    std::vector<std::string> names;
    for (const Shape& shape : *this) names.push_back(shape.name);
    fail("\"{}\" has no shape named \"{}\"{} It has: {}", name, shapeName, didYouMean(shapeName, names),
         listNames(names));
}

void MultiShapeObject::checkIndex(std::size_t index) const {
    if (index < nodes_.size()) return;
    fail("\"{}\" has no shape {}: it has {} shape(s), counted from 0; keep the index below shapeCount()", name,
         static_cast<std::ptrdiff_t>(index), nodes_.size());
}

bool MultiShapeObject::contains(std::string_view shapeName) const { return find(shapeName).has_value(); }

Shape& MultiShapeObject::operator[](std::string_view shapeName) { return (*this)[indexOf(shapeName)]; }

const Shape& MultiShapeObject::operator[](std::string_view shapeName) const { return (*this)[indexOf(shapeName)]; }

Shape& MultiShapeObject::operator[](std::size_t index) {
    checkIndex(index);
    return *nodes_[index].shape;
}

const Shape& MultiShapeObject::operator[](std::size_t index) const {
    checkIndex(index);
    return *nodes_[index].shape;
}

void MultiShapeObject::setParent(std::string_view child, std::string_view parent) {
    const std::size_t childIndex = indexOf(child);
    setParent(childIndex, indexOf(parent));
}

void MultiShapeObject::setParent(std::size_t child, std::optional<std::size_t> parent) {
    checkIndex(child);
    for (auto above = parent; above; above = parentOf(*above)) {
        if (*above != child) continue;
        fail(
            "in \"{0}\", \"{1}\" cannot be the parent of \"{2}\": that would make a cycle, since \"{1}\" is \"{2}\" or "
            "hangs below it. The order is setParent(child, parent)",
            name, (*this)[*parent].name, (*this)[child].name);
    }
    nodes_[child].parent = parent;
}

std::optional<std::size_t> MultiShapeObject::parentOf(std::size_t index) const {
    checkIndex(index);
    return nodes_[index].parent;
}

glm::mat4 MultiShapeObject::worldMatrix(std::string_view shapeName) const {
    glm::mat4 matrix{1};
    for (std::optional<std::size_t> at = indexOf(shapeName); at; at = nodes_[*at].parent) {
        matrix = nodes_[*at].shape->placement * nodes_[*at].shape->transform * matrix;
    }
    return transform * fit_ * matrix;
}

void MultiShapeObject::setMaterial(const Material& material) {
    for (Shape& shape : *this) shape.material = material;
}

Bounds MultiShapeObject::bounds() const { return boundsUnder(*this, transform); }

MultiShapeObject& MultiShapeObject::fitToSize(float size) {
    if (!(size > 0) || std::isinf(size)) fail("\"{}\" cannot be fitted to size {}; give a size above 0", name, size);
    fit_ = glm::mat4{1};
    const Bounds own = boundsUnder(*this, glm::mat4{1});
    const float longest = std::max({own.size().x, own.size().y, own.size().z});
    fit_ = glm::scale(glm::vec3{longest > 0 ? size / longest : 1}) * glm::translate(-own.center());
    return *this;
}

}  // namespace easel
