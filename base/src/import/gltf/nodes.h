// Nodes are parsed here, and not by tinygltf, which takes most of a large scene's time over them.
#pragma once

#include "import/gltf/sections.h"

#include <easel/maths.h>

#include <array>
#include <optional>

namespace easel::gltf {

/// A node. None of its indices has been checked yet, and -1 is none.
struct Node {
    std::string name;
    int mesh = -1;
    std::vector<int> children;
    std::optional<glm::mat4> matrix;
    glm::vec3 translation{0}, scale{1};
    glm::vec4 rotation{0, 0, 0, 1};
    std::array<int, 3> instancing{-1, -1, -1};  ///< EXT_mesh_gpu_instancing's translation, rotation and scale.
};

/// Parses them on several threads, or throws.
std::vector<Node> parseNodes(const Section& section);

}  // namespace easel::gltf
