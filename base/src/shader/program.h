// A pipeline's shaders once they are compiled and linked, and all that is known about them. Plain data.
#pragma once

#include "scene/uniform_values.h"

#include <array>
#include <map>
#include <optional>
#include <set>

namespace easel::shader {

using Words = std::vector<std::uint32_t>;

/// In the order in which they run.
enum Stage { Vertex, TessControl, TessEvaluation, Geometry, Fragment, Compute };
constexpr std::size_t stageCount = 6;
constexpr const char* stageNames[stageCount] = {
    "vertex", "tessellation control", "tessellation evaluation", "geometry", "fragment", "compute"};

/// A binding of descriptor set 2, which holds all that the student declares. Its number is its place in the list.
struct Resource {
    enum Kind { UniformBlock, Buffer, Sampler, Image } kind;
    Stage stage;
    std::string name{};
    bool used = false;
    std::uint32_t count = 1;        ///< Of an array of samplers or images.
    std::uint32_t size = 0;         ///< A block's bytes, without the open array at a buffer's end.
    std::uint32_t arrayStride = 0;  ///< Of that open array.
    bool isCube = false;
    bool isShadow = false;
    bool isWritable = false;              ///< A buffer or image that is not `readonly`.
    std::optional<PixelFormat> format{};  ///< Of an image, if it is one that Easel has.
};

/// A place that `Material::set` can name. Each stage has its own, so a name may have several.
struct Slot {
    std::uint32_t resource;
    ValueType type;
    std::uint32_t count = 0;                                                     ///< 0 if it is no array.
    std::uint32_t offset = 0, arrayStride = 0, columnStride = 0, rowStride = 4;  ///< In bytes, within its block.
    std::size_t variable = 0;                                                    ///< Into `Program::variables`.
};

/// A whole uniform as it was declared, such as an array of structs.
struct Variable {
    std::string name;
    bool used;
};

/// The arrays that every mesh has, in the order of their locations.
enum StandardAttribute { Position, Normal, TexCoord, VertexColor, TexCoord2, Tangent, NotStandard };

/// An `in` of the vertex stage. Its location is its place in the list.
struct VertexInput {
    std::string name;
    StandardAttribute standard;  ///< What it reads unless the mesh has an attribute of its name.
    bool used;
};

/// What kind of primitive a geometry shader takes, by its number of corners; 0 for one with adjacency.
using GeometryInput = std::optional<std::size_t>;

/// A linked program.
struct Program {
    std::string name;                        ///< For messages: the file of its last stage.
    std::array<Words, stageCount> stages{};  ///< Empty where there is none.
    Words layerFragment{};                   ///< The built-in fragment stage, linked in place of the student's.
    std::vector<Resource> resources{};
    std::map<std::string, std::vector<Slot>, std::less<>> slots{};
    std::vector<Variable> variables{};
    std::vector<UniformValue> defaults{};            ///< From initialisers.
    std::set<std::string, std::less<>> mentioned{};  ///< Names on `uniform` lines, even those that are switched off.
    std::set<std::string, std::less<>> booleans{};   ///< Names declared as bool, which a block stores as uint.
    std::vector<VertexInput> inputs{};
    std::set<std::uint32_t> capabilities{};  ///< What its stages ask of the device, as SPIR-V numbers it.
    bool tessellatesIntoLines = false, tessellatesIntoPoints = false;
    GeometryInput geometryInput{};
    glm::uvec3 groupSize{1};
    bool movesVertices = false;  ///< So the mesh's bounds say nothing.
    bool drawsSingly = false;    ///< It has a uniform per shape, or counts instances, so shapes cannot share a draw.
    bool writesDepth = false;
    bool readsSky = false;

    bool has(Stage stage) const { return !stages[stage].empty(); }
    bool remakesPrimitives() const { return has(Geometry) || has(TessControl); }
};

}  // namespace easel::shader
