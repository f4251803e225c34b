#pragma once

#include <easel/mesh.h>

namespace easel {

/// Gives a triangle mesh with normals the tangents that go with one of its sets of texture coordinates.
/// A vertex on a mirror seam gets zero, and the shader then works one out for each pixel.
void makeTangents(MeshData& mesh, const std::vector<glm::vec2>& texCoords);

}  // namespace easel
