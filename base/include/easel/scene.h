#pragma once

#include <easel/camera.h>
#include <easel/light.h>
#include <easel/multi_shape_object.h>
#include <easel/sky.h>

namespace easel {

/// Named objects, a camera and lights. A reference to an object stays valid until that object is removed.
class Scene {
public:
    Camera camera;                                 ///< The eye.
    std::vector<Light> lights;                     ///< With none, the scene is lit from the camera.
    glm::vec3 ambient{0.1f};                       ///< Light from everywhere.
    glm::vec3 background{0.021f, 0.026f, 0.038f};  ///< A linear colour; see `srgb`.
    Sky sky;                  ///< What lights `Layer::Pbr`, in place of `ambient` and of the light from the camera.
    float exposure = 1;       ///< Multiplies `Layer::Pbr` and the sky. No other layer heeds it, nor the next.
    bool toneMapping = true;  ///< Brings their bright colours within range. Turn it off to do that in a later pass.

    /// An empty scene.
    Scene() = default;
    /// Scenes move, and references to their objects stay valid.
    Scene(Scene&&) = default;
    /// Takes over another scene.
    Scene& operator=(Scene&&) = default;

    /// Takes an object under its own name, which must be new to the scene.
    MultiShapeObject& add(MultiShapeObject&& object);
    /// Adds a copy of an object. Change the one that is returned.
    MultiShapeObject& add(const MultiShapeObject& object);
    /// Takes an object under another name.
    MultiShapeObject& add(std::string name, MultiShapeObject&& object);
    /// Adds a copy under another name: `scene.add("twin", scene["dummy"])`.
    MultiShapeObject& add(std::string name, const MultiShapeObject& object);
    /// Adds an object of one shape. Both get this name.
    MultiShapeObject& add(std::string name, const Mesh& mesh, const Material& material = {});
    /// Takes several objects, as `loadShapeFilesFromPath` returns them.
    void add(std::vector<MultiShapeObject>&& objects);
    /// Adds copies of several objects.
    void add(const std::vector<MultiShapeObject>& objects);
    /// Removes an object. This is safe in the middle of a loop over the scene.
    void remove(std::string_view name);

    /// How many objects there are.
    std::size_t size() const { return entries_.size(); }
    /// Whether an object has this name.
    bool contains(std::string_view name) const;
    /// The object of this name. A wrong name throws, and suggests the nearest.
    MultiShapeObject& operator[](std::string_view name);
    /// The same, to read.
    const MultiShapeObject& operator[](std::string_view name) const;

    /// Steps through the objects in the order added. It keeps its place when objects come and go.
    template <class Object>
    class Iterator {
    public:
        /// The object.
        Object& operator*() const { return *scene_->entries_[scene_->seek(serial_, index_)].object; }
        /// On to the next.
        Iterator& operator++() {
            index_ = scene_->seek(serial_ + 1, index_ + 1);
            serial_ = scene_->serialAt(index_);
            return *this;
        }
        /// Whether this has reached `end`.
        bool operator==(const Iterator& end) const { return serial_ >= end.serial_; }

    private:
        friend class Scene;
        Iterator(const Scene* scene, std::size_t index)
            : scene_(scene), index_(index), serial_(scene->serialAt(index)) {}

        const Scene* scene_;
        std::size_t index_;
        std::size_t serial_;
    };
    /// For `for (auto& object : scene)`.
    Iterator<MultiShapeObject> begin() { return {this, 0}; }
    /// Past the last object.
    Iterator<MultiShapeObject> end() { return {this, size()}; }
    /// The same, to read.
    Iterator<const MultiShapeObject> begin() const { return {this, 0}; }
    /// Past the last object.
    Iterator<const MultiShapeObject> end() const { return {this, size()}; }

private:
    friend struct Internals;
    struct Entry {
        std::unique_ptr<MultiShapeObject> object;
        std::size_t serial;  // rises with every add
    };

    MultiShapeObject* find(std::string_view name) const;
    void checkNewName(const std::string& name) const;
    std::size_t seek(std::size_t serial, std::size_t guess) const;
    std::size_t serialAt(std::size_t index) const { return index < size() ? entries_[index].serial : nextSerial_; }

    std::vector<Entry> entries_;
    std::unordered_map<std::string, MultiShapeObject*> objectByName_;
    std::size_t nextSerial_ = 0;
    std::vector<std::unique_ptr<MultiShapeObject>> shelved_;  // removed in the inspector, behind the program's back
};

}  // namespace easel
