// Exporters write material values that they do not mean. These are the corrections that OBJ and FBX share.
#pragma once

#include "import/warnings.h"

#include <easel/multi_shape_object.h>

namespace easel {

/// Makes a black colour white where it has a texture, keeps values in range, and derives an ambient colour unless
/// the file has a real one.
void makePlausible(Material& material);

/// What `uv * scale + offset` becomes once v has been flipped.
glm::mat3 flippedTransform(const glm::vec2& scale, const glm::vec2& offset);

/// For after the images are decoded: sorts out which kind of map each is, and shows a wholly invisible model.
void settleMaterials(MultiShapeObject& object, Warnings& warnings);

}  // namespace easel
