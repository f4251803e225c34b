// Where an object's shapes end up, once all their parents have had their say.
#pragma once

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

    /// A box around the visible objects that is quick to find, but not tight.
    Bounds roughBounds(const Scene& scene);

private:
    std::vector<PlacedShape> placed_;
    std::vector<std::size_t> waiting_;
};

/// The tightest box around a mesh after `matrix` has moved it.
Bounds tightBounds(const Mesh& mesh, const glm::mat4& matrix);

}  // namespace easel
