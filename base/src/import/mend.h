// What every reader does about numbers that are NaN or infinite.
#pragma once

#include "import/warnings.h"

#include <easel/mesh.h>

namespace easel {

/// Sets bad ones to (0, 0), and warns.
void mendTexCoords(std::vector<glm::vec2>& texCoords, Warnings& warnings);

/// Sets bad ones to white, and warns.
void mendColors(std::vector<Color>& colors, Warnings& warnings);

/// Says that normals were replaced.
void warnOfBadNormals(Warnings& warnings);

/// Says that faces were left out.
void warnOfBadPositions(Warnings& warnings);

/// Does all of that for a mesh whose indices are in range, and gives it flat normals if it has none.
void mend(MeshData& mesh, Warnings& warnings);

}  // namespace easel
