// Skins and clips. One that is damaged is left out with a warning, since the model still has its shape.
#pragma once

#include "import/gltf/accessors.h"

#include <span>

namespace easel::gltf {

/// Which shapes a node became: its own, and then the children that its instances and materials became.
struct NodeShapes {
    std::size_t first = 0, end = 0;

    bool isShown() const { return end > first; }
};

/// Gives the shapes their skins and default morph weights, and the object its clips.
void addMotion(MultiShapeObject& object, const Document& document, std::span<const NodeShapes> shapes,
               Accessors& accessors, Warnings& warnings);

}  // namespace easel::gltf
