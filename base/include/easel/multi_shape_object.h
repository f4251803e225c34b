#pragma once

#include <easel/camera.h>
#include <easel/light.h>
#include <easel/shape.h>

#include <optional>
#include <string_view>
#include <unordered_map>

namespace easel {

class Animation;
struct Fittings;
struct LoadReport;

/// A model: named shapes in a hierarchy. A reference to a shape stays valid for as long as the object lives.
class MultiShapeObject {
public:
    std::string name;        ///< For a loaded model, the file's name without its extension.
    glm::mat4 transform{1};  ///< Moves the whole object. Yours to set.
    bool visible = true;     ///< False hides every shape.

    /// An object with no shapes yet.
    MultiShapeObject() = default;
    /// Objects move freely.
    MultiShapeObject(MultiShapeObject&&) noexcept = default;
    /// Takes over another object.
    MultiShapeObject& operator=(MultiShapeObject&&) noexcept = default;
    /// Not copied by accident, since changing a copy would show nothing.
    MultiShapeObject(const MultiShapeObject&) = delete;  // Write `auto& object = ...`, or call copy().
    /// See `copy`.
    MultiShapeObject& operator=(const MultiShapeObject&) = delete;
    /// A copy with its own transforms and materials. Meshes, textures and clips are shared.
    MultiShapeObject copy() const;

    /// Adds a shape with no parent. With no mesh it is a bare joint.
    Shape& addShape(std::string shapeName, Mesh mesh = {}, const Material& material = {});
    /// How many shapes there are.
    std::size_t shapeCount() const { return nodes_.size(); }
    /// Whether a shape has this name.
    bool contains(std::string_view shapeName) const;
    /// The shape of this name. A wrong name throws, and suggests the nearest.
    Shape& operator[](std::string_view shapeName);
    /// The same, to read.
    const Shape& operator[](std::string_view shapeName) const;
    /// A shape by its place in the file, counted from 0.
    Shape& operator[](std::size_t index);
    /// The same, to read.
    const Shape& operator[](std::size_t index) const;

    /// From now on `child` follows `parent`: its matrices are relative to the parent's.
    void setParent(std::string_view child, std::string_view parent);
    /// The same, by index. `std::nullopt` leaves the child with no parent.
    void setParent(std::size_t child, std::optional<std::size_t> parent);
    /// The index of a shape's parent, if it has one.
    std::optional<std::size_t> parentOf(std::size_t index) const;
    /// From a shape's own coordinates to the world's, through all its parents and the object's `transform`.
    glm::mat4 worldMatrix(std::string_view shapeName) const;

    /// Gives every shape this material.
    void setMaterial(const Material& material);
    /// The tightest box around all its shapes, where they now are in the world.
    Bounds bounds() const;
    /// Centres the model on its origin and scales its longest side to `size`. `transform` applies on top of that.
    MultiShapeObject& fitToSize(float size);

    /// Its animations, with all their keys.
    const std::vector<Clip>& clips() const;
    /// Adds one. The shapes that no clip has changed so far are at rest as they are now.
    void addClip(Clip clip);
    /// Sets `placement` and `morphWeights` as a clip has them at a time, whatever the pose was before.
    void pose(std::string_view clip, float time, Playback playback = Playback::Loop);
    /// The same, by the clip's index.
    void pose(std::size_t clip, float time, Playback playback = Playback::Loop);
    /// A pose `share` of the way from one to another: `blend({"Walk", time}, {"Run", time}, 0.3f)`.
    void blend(const ClipTime& from, const ClipTime& to, float share);
    /// Undoes any pose.
    void restPose();

    /// The file's lights, where they now are in the world: `scene.lights = lamp.lights()`.
    std::vector<Light> lights() const;
    /// The same for its cameras.
    std::vector<Camera> cameras() const;

    /// Steps through the shapes in a range-based `for`.
    template <class Object>
    struct Iterator {
        Object* object;     ///< Whose shapes.
        std::size_t index;  ///< Which one.
        /// The shape.
        auto& operator*() const { return (*object)[index]; }
        /// On to the next.
        Iterator& operator++() {
            ++index;
            return *this;
        }
        /// Whether both stand at one shape.
        bool operator==(const Iterator& other) const = default;
    };
    /// For `for (auto& shape : object)`.
    Iterator<MultiShapeObject> begin() { return {this, 0}; }
    /// Past the last shape.
    Iterator<MultiShapeObject> end() { return {this, shapeCount()}; }
    /// The same, to read.
    Iterator<const MultiShapeObject> begin() const { return {this, 0}; }
    /// Past the last shape.
    Iterator<const MultiShapeObject> end() const { return {this, shapeCount()}; }

private:
    friend struct Internals;

    struct Node {
        std::unique_ptr<Shape> shape;
        std::optional<std::size_t> parent;
    };

    std::optional<std::size_t> find(std::string_view shapeName) const;
    std::size_t indexOf(std::string_view shapeName) const;
    void checkIndex(std::size_t index) const;

    std::vector<Node> nodes_;
    glm::mat4 fit_{1};
    std::unordered_map<std::string, std::size_t> indexByName_;
    std::shared_ptr<const LoadReport> report_;
    std::shared_ptr<const Animation> animation_;
    std::shared_ptr<const Fittings> fittings_;
};

}  // namespace easel
