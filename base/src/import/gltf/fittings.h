#pragma once

#include "import/gltf/motion.h"

namespace easel::gltf {

/// Hangs the file's cameras and its KHR_lights_punctual lights on the object's shapes.
void addFittings(MultiShapeObject& object, const Document& document, std::span<const NodeShapes> shapes,
                 Warnings& warnings);

}  // namespace easel::gltf
