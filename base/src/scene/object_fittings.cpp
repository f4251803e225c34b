// The lights and cameras that a file has hung on an object's shapes.
#include "core/numbers.h"
#include "scene/hierarchy.h"
#include "scene/internals.h"

namespace easel {
namespace {

// How many times larger than in its file the object now is.
float magnification(const MultiShapeObject& object) {
    return static_cast<float>(
        std::cbrt(std::abs(glm::determinant(glm::dmat3(object.transform * Internals::fit(object))))));
}

}  // namespace

std::vector<Light> MultiShapeObject::lights() const {
    std::vector<Light> result;
    if (!fittings_) return result;
    Hierarchy hierarchy;
    const auto placed = hierarchy.place(*this, transform);
    const float scale = magnification(*this);
    for (const auto& [shape, own] : fittings_->lights) {
        Light& light = result.emplace_back(own);
        light.position = placed[shape].world[3];
        light.direction = unitOr(-glm::vec3(placed[shape].world[2]), own.direction);
        light.attenuation.z /= scale * scale;  // So that the model is lit alike at any size.
        light.range *= scale;
    }
    return result;
}

std::vector<Camera> MultiShapeObject::cameras() const {
    std::vector<Camera> result;
    if (!fittings_ || fittings_->cameras.empty()) return result;
    const glm::vec3 middle = bounds().center();
    Hierarchy hierarchy;
    const auto placed = hierarchy.place(*this, transform);
    const float scale = magnification(*this);
    for (const auto& [shape, own] : fittings_->cameras) {
        const glm::mat4& world = placed[shape].world;
        Camera& camera = result.emplace_back(own);
        camera.nearPlane *= scale;
        camera.farPlane *= scale;
        if (camera.projection) *camera.projection *= glm::scale(glm::vec3{1 / scale});
        camera.position = world[3];
        camera.up = unitOr(glm::vec3(world[1]), own.up);
        // A file gives only a direction. The target is as far away as the model, so that orbiting feels right.
        const float distance = std::max(glm::distance(camera.position, middle), scale / 100);
        camera.target = camera.position + unitOr(-glm::vec3(world[2]), {0, 0, -1}) * distance;
    }
    return result;
}

}  // namespace easel
