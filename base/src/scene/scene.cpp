#include <easel/scene.h>

#include "core/log.h"
#include "core/suggest.h"
#include "scene/internals.h"

#include <algorithm>
#include <utility>

namespace easel {
namespace {

[[noreturn]] void failUnknown(const Scene& scene, std::string_view name) {
    std::vector<std::string> names;
    for (const MultiShapeObject& object : scene) names.push_back(object.name);
    for (const MultiShapeObject& object : scene) {
        if (!object.contains(name)) continue;
        fail("no object named \"{0}\", but \"{1}\" has such a shape: write scene[\"{1}\"][\"{0}\"]", name, object.name);
    }
    fail("no object named \"{}\"{} The scene has: {}", name, didYouMean(name, names), listNames(names));
}

}  // namespace

void Scene::checkNewName(const std::string& name) const {
    if (name.empty()) fail("an object with no name cannot be added; name it with scene.add(\"name\", object)");
    const auto entry = objectByName_.find(name);
    if (entry == objectByName_.end() || entry->second->name != name) return;
    fail(
        "the scene already has an object named \"{}\"; add this one with scene.add(\"another name\", object), or "
        "remove the first. (Add objects in setupScene: updateTransforms runs every frame.)",
        name);
}

MultiShapeObject& Scene::add(std::string name, MultiShapeObject&& object) {
    checkNewName(name);
    entries_.push_back({std::make_unique<MultiShapeObject>(std::move(object)), nextSerial_++});
    MultiShapeObject& added = *entries_.back().object;
    added.name = std::move(name);
    objectByName_[added.name] = &added;
    return added;
}

MultiShapeObject& Scene::add(MultiShapeObject&& object) {
    std::string name = object.name;
    return add(std::move(name), std::move(object));
}

MultiShapeObject& Scene::add(const MultiShapeObject& object) { return add(object.copy()); }

MultiShapeObject& Scene::add(std::string name, const MultiShapeObject& object) {
    return add(std::move(name), object.copy());
}

MultiShapeObject& Scene::add(std::string name, const Mesh& mesh, const Material& material) {
    MultiShapeObject object;
    object.addShape(name, mesh, material);
    return add(std::move(name), std::move(object));
}

void Scene::add(std::vector<MultiShapeObject>&& objects) {
    for (const MultiShapeObject& object : objects) checkNewName(object.name);
    for (MultiShapeObject& object : objects) add(std::move(object));
}

void Scene::add(const std::vector<MultiShapeObject>& objects) {
    for (const MultiShapeObject& object : objects) checkNewName(object.name);
    for (const MultiShapeObject& object : objects) add(object);
}

void Scene::remove(std::string_view name) {
    const MultiShapeObject* object = &(*this)[name];
    const auto entry = objectByName_.find(object->name);
    if (entry != objectByName_.end() && entry->second == object) {
        objectByName_.erase(entry);
    } else {  // It was renamed.
        std::erase_if(objectByName_, [object](const auto& named) { return named.second == object; });
    }
    std::erase_if(entries_, [object](const Entry& candidate) { return candidate.object.get() == object; });
    std::erase_if(shelved_, [object](const auto& candidate) { return candidate.get() == object; });
}

void Internals::shelve(Scene& scene, MultiShapeObject& object) {
    object.visible = false;
    std::erase_if(scene.objectByName_, [&](const auto& named) { return named.second == &object; });
    const auto entry = std::find_if(scene.entries_.begin(), scene.entries_.end(),
                                    [&](const Scene::Entry& candidate) { return candidate.object.get() == &object; });
    if (entry == scene.entries_.end()) return;
    scene.shelved_.push_back(std::move(entry->object));
    scene.entries_.erase(entry);
}

MultiShapeObject* Scene::find(std::string_view name) const {
    thread_local std::string key;  // It keeps its memory, so that a frame allocates nothing.
    const auto named = objectByName_.find(key.assign(name));
    if (named != objectByName_.end() && named->second->name == name) return named->second;
    // `name` is a public field, so an object may have been renamed since it was added.
    for (const Entry& entry : entries_) {
        if (entry.object->name == name) return entry.object.get();
    }
    return nullptr;
}

bool Scene::contains(std::string_view name) const { return find(name) != nullptr; }

MultiShapeObject& Scene::operator[](std::string_view name) {
    return const_cast<MultiShapeObject&>(std::as_const(*this)[name]);
}

const MultiShapeObject& Scene::operator[](std::string_view name) const {
    if (const MultiShapeObject* object = find(name)) return *object;
    for (const auto& object : shelved_) {
        if (object->name == name) return *object;
    }
    failUnknown(*this, name);
}

// The index of the first entry whose serial is at least `serial`. The guess is right unless something was removed.
std::size_t Scene::seek(std::size_t serial, std::size_t guess) const {
    if (guess < size() && entries_[guess].serial == serial) return guess;
    const auto isEarlier = [serial](const Entry& entry) { return entry.serial < serial; };
    return std::partition_point(entries_.begin(), entries_.end(), isEarlier) - entries_.begin();
}

}  // namespace easel
