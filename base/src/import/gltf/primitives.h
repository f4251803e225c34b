#pragma once

#include "import/gltf/accessors.h"

namespace easel::gltf {

/// How many triangles, lines or points a primitive claims, without reading any.
std::size_t claimedPrimitives(const tinygltf::Primitive& primitive, const Document& document);

/// A primitive of any mode, as a list of triangles, lines or points. It may be empty.
MeshData readPrimitive(const tinygltf::Primitive& primitive, Accessors& accessors, Warnings& warnings);

}  // namespace easel::gltf
