#pragma once

#include "import/fbx/fbx_scene.h"

#include <assimp/scene.h>

#include <span>

namespace easel {

/// The nodes that were folded into one: Assimp's helpers for pivots and offsets, and lastly the real one.
using NodeChain = std::vector<const aiNode*>;

/// Assimp's matrix as GLM's.
inline glm::mat4 toGlm(const aiMatrix4x4& m) {
    return {m.a1, m.b1, m.c1, m.d1, m.a2, m.b2, m.c2, m.d2, m.a3, m.b3, m.c3, m.d3, m.a4, m.b4, m.c4, m.d4};
}

/// Assimp's vector as GLM's.
inline glm::vec3 toGlm(const aiVector3D& v) { return {v.x, v.y, v.z}; }

/// A clip, whose channels name nodes by their place in `chains`.
Clip convertClip(const aiAnimation& source, std::span<const NodeChain> chains, const fbx::Scene& scene);

}  // namespace easel
