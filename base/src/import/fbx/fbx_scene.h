// An FBX file as plain data, which can be sent from the process that parsed it.
#pragma once

#include <easel/clip.h>
#include <easel/mesh.h>

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace easel::fbx {

/// No index.
constexpr std::size_t none = ~std::size_t{0};

/// How hard a bone pulls a corner.
struct Pull {
    std::uint32_t corner;
    float weight;
};

/// A node that bends a mesh.
struct Bone {
    std::string name{};
    std::size_t node = none;
    glm::mat4 inverseBind{1};
    std::vector<Pull> pulls{};
};

/// Polygons of one material. Each array has a value per corner, or is empty.
struct Mesh {
    std::size_t material = 0;
    std::vector<std::uint32_t> faceSizes{};
    std::vector<glm::vec3> positions{}, normals{}, colors{};
    std::vector<glm::vec2> texCoords{};
    std::vector<Bone> bones{};
    std::vector<MorphTarget> morphs{};  ///< With positions alone.
};

/// A texture of a material; none if the path is empty.
struct Map {
    std::string path{};
    std::size_t embedded = none;  ///< Into `Scene::images`, if it is within them.
    glm::vec2 scale{1}, offset{0};
};

/// A material.
struct Material {
    std::string name{};
    glm::vec3 diffuse{}, specular{}, emissive{};
    float shininess = 32, opacity = 1;
    std::array<Map, 6> maps{};  ///< Colour, specular, emissive, opacity, normal and bump.
};

/// A node. It comes after its parent.
struct Node {
    std::string name{};
    std::size_t parent = none;
    glm::mat4 placement{1};
    std::vector<std::uint32_t> meshes{};
};

/// The whole file, or why there is none.
struct Scene {
    std::string error{};
    std::int32_t upAxis = 1, upSign = 1;
    std::vector<Node> nodes{};
    std::vector<Mesh> meshes{};
    std::vector<Material> materials{};
    std::vector<std::string> images{};
    std::vector<Clip> clips{};  ///< With nodes in place of shapes, and already upright.

    /// From the file's up axis to +Y.
    glm::mat4 upright() const;
};

/// A scene as bytes, for this same program to read.
std::string pack(Scene& scene);

/// The scene again. It throws if the bytes are not all there.
Scene unpack(std::string_view bytes);

}  // namespace easel::fbx
