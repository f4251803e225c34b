#include "ui/selection.h"

#include "core/numbers.h"
#include "ui/as_code.h"

namespace easel::ui {

MultiShapeObject* Selection::findObject(Scene& scene) const {
    if (object.empty() || !scene.contains(object)) return nullptr;
    MultiShapeObject& found = scene[object];
    return shape && *shape >= found.shapeCount() ? nullptr : &found;
}

Shape* Selection::findShape(Scene& scene) const {
    MultiShapeObject* owner = findObject(scene);
    return owner && shape ? &(*owner)[*shape] : nullptr;
}

std::string Selection::code(Scene& scene) const {
    const Shape* found = findShape(scene);
    return "scene[" + ui::quoted(object) + "]" + (found ? "[" + ui::quoted(found->name) + "]" : "");
}

std::vector<bool> shapesBelow(const MultiShapeObject& object, std::optional<std::size_t> top) {
    std::vector<bool> below(object.shapeCount(), !top), known(object.shapeCount(), !top);
    if (top) below[*top] = known[*top] = true;
    for (std::size_t i = 0; i < below.size(); ++i) {
        std::optional<std::size_t> end = i;
        while (end && !known[*end]) end = object.parentOf(*end);
        for (std::optional<std::size_t> at = i; at != end; at = object.parentOf(*at)) {
            below[*at] = end && below[*end];
            known[*at] = true;
        }
    }
    return below;
}

TurnedBox boxOf(const Selection& selection, Scene& scene, Hierarchy& hierarchy) {
    const MultiShapeObject* object = selection.findObject(scene);
    if (!object) return {};
    const auto placed = hierarchy.place(*object, object->transform);
    TurnedBox box{.toWorld = selection.shape ? placed[*selection.shape].world : object->transform};
    if (!isFinite(glm::inverse(box.toWorld))) box.toWorld = glm::mat4{1};
    const glm::mat4 fromWorld = glm::inverse(box.toWorld);
    const std::vector<bool> below = shapesBelow(*object, selection.shape);
    for (std::size_t i = 0; i < placed.size(); ++i) {
        if (!below[i] || !isFinite(placed[i].world)) continue;
        const PosedMesh posed = hierarchy.meshOf(i);
        box.bounds.include(posed.roughBounds().transformed(fromWorld * posed.world));
    }
    return box;
}

}  // namespace easel::ui
