// Skins and morphs on the CPU, for measuring. shaders/deform.comp does the same sums for drawing.
#pragma once

#include <easel/mesh.h>

#include <span>

namespace easel {

/// A mesh, and how it is bent. With no joints and no weights it is the mesh as it is.
struct PosedMesh {
    const Mesh& mesh;
    glm::mat4 world;                      ///< From the bent mesh to the world.
    std::span<const glm::mat4> joints{};  ///< Each with its inverse bind matrix already applied.
    std::span<const float> weights{};     ///< Of the first morph targets.

    bool isDeformed() const { return !joints.empty() || !weights.empty(); }
    /// A vertex's position before `world`.
    glm::vec3 position(std::size_t vertex) const;
    /// Its normal, of any length.
    glm::vec3 normal(std::size_t vertex) const;
    /// A box around it before `world`. It is quick to find, but not tight.
    Bounds roughBounds() const;
    /// The tightest box around it in the world.
    Bounds worldBounds() const;
};

}  // namespace easel
