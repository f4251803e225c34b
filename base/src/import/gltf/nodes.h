// Nodes are parsed here, and not by tinygltf, which takes most of a large scene's time over them.
#pragma once

#include "import/gltf/sections.h"

#include "scene/animation.h"

#include <nlohmann/json_fwd.hpp>

#include <array>
#include <optional>

namespace easel::gltf {

using Json = nlohmann::json;

/// A number as an index, or else a JSON exception.
int indexFrom(const Json& value);

/// From glTF's numbers, whose quaternion ends with w.
inline Trs trsOf(const glm::vec3& translation, const glm::vec4& rotation, const glm::vec3& scale) {
    return {translation, glm::normalize(glm::quat(rotation.w, rotation.x, rotation.y, rotation.z)), scale};
}

/// A node. None of its indices has been checked yet, and -1 is none.
struct Node {
    std::string name;
    int mesh = -1, skin = -1, camera = -1, light = -1;
    std::vector<float> weights;
    std::vector<int> children;
    std::optional<glm::mat4> matrix;
    glm::vec3 translation{0}, scale{1};
    glm::vec4 rotation{0, 0, 0, 1};
    std::array<int, 3> instancing{-1, -1, -1};  ///< EXT_mesh_gpu_instancing's translation, rotation and scale.
};

/// Parses them on several threads, or throws.
std::vector<Node> parseNodes(const Section& section);

}  // namespace easel::gltf
