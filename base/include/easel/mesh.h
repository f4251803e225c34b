#pragma once

#include <easel/maths.h>

#include <array>
#include <cstdint>
#include <memory>
#include <string>
#include <vector>

namespace easel {

struct MeshState;

/// How a mesh's vertices are joined: in threes, in pairs, or not at all.
enum class Topology { Triangles, Lines, Points };

/// A further array of a mesh, which a vertex shader reads as the `in` of the same name.
struct VertexAttribute {
    /// From floats, or from GLM's vectors of them.
    template <class Value>
    VertexAttribute(std::string attributeName, const std::vector<Value>& perVertex) : name(std::move(attributeName)) {
        for (const Value& value : perVertex) values.push_back(widened(value));
    }

    std::string name;               ///< As in the shader.
    std::vector<glm::vec4> values;  ///< One per position, filled up from (0, 0, 0, 1).

private:
    static glm::vec4 widened(float value) { return {value, 0, 0, 1}; }
    static glm::vec4 widened(const glm::vec2& value) { return {value, 0, 1}; }
    static glm::vec4 widened(const glm::vec3& value) { return {value, 1}; }
    static glm::vec4 widened(const glm::vec4& value) { return value; }
};

/// The joints that pull one vertex.
struct JointWeights {
    std::array<std::uint32_t, 8> joints{};  ///< Indices into `Skin::joints`.
    std::array<float, 8> weights{};         ///< How hard each pulls. A `Mesh` scales them to add up to 1.
};

/// Another form of a mesh, as what is added to each vertex. Any of the arrays may be left empty.
struct MorphTarget {
    std::string name{};                  ///< For the inspector.
    std::vector<glm::vec3> positions{};  ///< Added to the mesh's.
    std::vector<glm::vec3> normals{};    ///< Likewise.
    std::vector<glm::vec3> tangents{};   ///< Likewise.
};

/// The arrays of a mesh. All but `positions` may be left empty; the others have one entry per position.
struct MeshData {
    std::vector<glm::vec3> positions{};       ///< Where each vertex is.
    std::vector<glm::vec3> normals{};         ///< Generated for triangles if left out. Lines without them are unlit.
    std::vector<glm::vec2> texCoords{};       ///< (0, 0) is the image's top left.
    std::vector<Color> colors{};              ///< Multiplied with the texture.
    std::vector<std::uint32_t> indices{};     ///< Counted from 0. Left out, the vertices are taken in order.
    Topology topology = Topology::Triangles;  ///< A triangle's front is the side from which it runs counter-clockwise.
    std::vector<glm::vec2> texCoords2{};      ///< A second set, for textures that ask for it.
    std::vector<VertexAttribute> attributes{};  ///< Your own: `{{"heat", heats}}`.
    std::vector<glm::vec4> tangents{};  ///< Along u, for `Layer::Pbr`'s normal map. w is 1, or -1 where it is mirrored.
    std::vector<JointWeights> jointWeights{};  ///< For a shape with a `skin`.
    std::vector<MorphTarget> morphTargets{};   ///< Any number, for a shape's `morphWeights`.
};

/// Geometry. A `Mesh` is a cheap handle: its copies share one set of arrays.
class Mesh {
public:
    /// No mesh.
    Mesh() = default;
    /// Takes the arrays, and throws if they do not fit together.
    explicit Mesh(MeshData data);

    /// A cube of side 1. Like all that follow, it is centred on the origin and has normals and texture coordinates.
    static Mesh cube();
    /// A sphere of diameter 1, with `segments` faces around its equator.
    static Mesh sphere(int segments = 48);
    /// A square of side 1 that faces +Y, made of `segments` by `segments` cells.
    static Mesh plane(int segments = 1);
    /// A closed cylinder along Y, of diameter and height 1.
    static Mesh cylinder(int segments = 48);
    /// A closed cone that points to +Y, of diameter and height 1.
    static Mesh cone(int segments = 48);
    /// A ring around Y, of outer diameter 1, whose tube has diameter 0.25.
    static Mesh torus(int segments = 48);

    /// The arrays, generated normals included. They are empty if there is no mesh.
    const MeshData& data() const;
    /// Replaces the arrays, for every shape that shares this mesh. It may be called every frame.
    void update(MeshData data);
    /// The box around the vertices that are drawn.
    const Bounds& bounds() const;

    /// Whether there is a mesh.
    explicit operator bool() const { return state_ != nullptr; }
    /// Whether two handles share one mesh.
    bool operator==(const Mesh& other) const = default;

private:
    friend struct Internals;
    std::shared_ptr<MeshState> state_;
};

}  // namespace easel
