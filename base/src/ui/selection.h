#pragma once

#include "scene/hierarchy.h"

namespace easel::ui {

/// An object, or one of its shapes. It goes by name, since a hook may remove the object at any time.
struct Selection {
    std::string object{};
    std::optional<std::size_t> shape{};

    /// Null if nothing is selected, or it is gone.
    MultiShapeObject* findObject(Scene& scene) const;
    /// Null also if the whole object is selected.
    Shape* findShape(Scene& scene) const;
    /// The C++ that reaches it.
    std::string code(Scene& scene) const;
    bool operator==(const Selection&) const = default;
};

/// Whether each of an object's shapes is `top` or hangs below it. With no `top`, all are.
std::vector<bool> shapesBelow(const MultiShapeObject& object, std::optional<std::size_t> top);

/// A box that turns with what it is around.
struct TurnedBox {
    Bounds bounds;
    glm::mat4 toWorld{1};
};

/// The box around a selection and its children. It is quick to find, but not tight.
TurnedBox boxOf(const Selection& selection, Scene& scene, Hierarchy& hierarchy);

}  // namespace easel::ui
