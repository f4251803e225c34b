#pragma once

#include <easel/multi_shape_object.h>

#include <span>

namespace easel {

/// A mesh with one material: the most that a shape can hold.
struct Part {
    Mesh mesh;
    Material material;
    std::string materialName;
    std::shared_ptr<const Skin> skin{};
};

/// Hands out names that differ: "Cube", "Cube_2", "Cube_3".
class UniqueNames {
public:
    /// `wanted`, or that with a number if it is taken.
    std::string claim(const std::string& wanted);

private:
    std::unordered_map<std::string, std::size_t> lastNumber_;
};

/// Throws if a file has more than `limit` of something, such as "triangles".
void checkLimit(std::size_t count, std::size_t limit, const char* what);

/// Turns a file's nodes into shapes, in the same way for every format, and keeps within the limits.
class ObjectBuilder {
public:
    /// Adds a node below an earlier one, and returns its shape's index. With several parts, each becomes a child.
    std::size_t addNode(std::string_view name, std::optional<std::size_t> parent, const glm::mat4& placement,
                        std::span<const Part> parts);

    /// How many shapes there are so far.
    std::size_t shapeCount() const { return object_.shapeCount(); }

    /// The object. Throws if it has nothing to draw.
    MultiShapeObject finish();

private:
    Shape& addShape(const std::string& name, std::optional<std::size_t> parent, const Part& part);

    std::string freeName(const std::string& wanted);

    MultiShapeObject object_;
    std::unordered_map<std::string, std::size_t> lastNumber_;  // of the names that came more than once
    std::size_t primitives_ = 0;
};

}  // namespace easel
