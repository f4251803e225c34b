// Where an object's shapes end up, once all their parents have had their say.
#pragma once

#include "scene/posed_mesh.h"

#include <easel/scene.h>

namespace easel {

/// One shape's place in the world.
struct PlacedShape {
    glm::mat4 world;
    bool visible;  ///< It and all its parents.
    bool done;
};

/// Works out world matrices. Keep one around: it reuses its memory.
class Hierarchy {
public:
    /// An entry per shape, with `root` in place of the object's `transform`. Valid until the next call.
    std::span<const PlacedShape> place(const MultiShapeObject& object, const glm::mat4& root);
    /// The mesh of a shape of the object that was placed last. Valid until the next call of either.
    PosedMesh meshOf(std::size_t index);

    /// A box around the visible objects that is quick to find, but not tight.
    Bounds roughBounds(const Scene& scene);

private:
    void placeUnder(const PlacedShape& top, std::vector<PlacedShape>& placed);
    std::span<const glm::mat4> jointsOf(const Shape& shape);
    std::span<const float> weightsOf(std::size_t index) const;

    const MultiShapeObject* object_ = nullptr;
    PlacedShape top_{};
    std::vector<PlacedShape> placed_;
    std::vector<PlacedShape> withinObject_;  // worked out only for a skin
    bool isWithinObjectKnown_ = false;
    std::vector<std::size_t> waiting_;
    std::vector<glm::mat4> joints_;
};

}  // namespace easel
