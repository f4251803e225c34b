#pragma once

#include <easel/clip.h>
#include <easel/material.h>
#include <easel/mesh.h>

#include <string>

namespace easel {

/// One part of a `MultiShapeObject`. Relative to its parent it stands at `placement * transform`.
class Shape {
public:
    std::string name;        ///< Unique within its object.
    Mesh mesh;               ///< None for a bare joint, or for a group whose materials each have a child.
    Material material;       ///< What it looks like.
    glm::mat4 placement{1};  ///< Where the file or a clip puts it.
    glm::mat4 transform{1};  ///< Yours to set.
    bool visible = true;     ///< False hides it and its children.
    /// With a skin, its mesh follows the joints alone, and not this shape's own matrices.
    std::shared_ptr<const Skin> skin;
    /// How much of each of the mesh's morph targets is added. Left empty, the nearest parent's count.
    std::vector<float> morphWeights;

    /// The box around its mesh (or around the children that its materials became), before any matrix, skin or morph.
    Bounds bounds() const { return mesh ? mesh.bounds() : partsBounds_; }
    /// The middle of `bounds()`: a pivot for `rotateAbout`.
    glm::vec3 center() const { return bounds().center(); }

    /// Shapes are changed field by field, not replaced.
    Shape& operator=(const Shape&) = delete;

private:
    friend class MultiShapeObject;
    friend struct Internals;

    Shape() = default;
    Shape(const Shape&) = default;  // Write `auto& shape = object["name"]`: changing a copy would show nothing.

    Bounds partsBounds_;
};

}  // namespace easel
