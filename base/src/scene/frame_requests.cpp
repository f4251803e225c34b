#include "scene/frame_requests.h"

#include "scene/internals.h"

#include <bit>

namespace easel {
namespace {

std::uint64_t hashOf(const Material& material) {
    std::uint64_t hash = reinterpret_cast<std::uintptr_t>(Internals::state(material.texture).get());
    const auto mix = [&](float a, float b) {
        hash = mixHash(hash, std::uint64_t{std::bit_cast<std::uint32_t>(a)} << 32 | std::bit_cast<std::uint32_t>(b));
    };
    for (int i = 0; i < 3; ++i) {
        mix(material.diffuse[i], material.emissive[i]);
        mix(material.specular[i], material.ambient[i]);
    }
    mix(material.shininess, material.opacity);
    return hash;
}

}  // namespace

void FrameRequests::begin(const Scene& scene) {
    screen.camera = scene.camera;
    screen.lights = scene.lights;
    screen.ambient = scene.ambient;
    screen.background = scene.background;
    screen.draws.clear();
    meshes.clear();
    materials.clear();
    meshTable_.clear();
    materialTable_.clear();
}

void FrameRequests::add(const Mesh& mesh, const glm::mat4& world, const Material& material) {
    screen.draws.push_back({world, indexOf(mesh), indexOf(material)});
}

std::uint32_t FrameRequests::indexOf(const Mesh& mesh) {
    const std::uint64_t hash = mixHash(0, reinterpret_cast<std::uintptr_t>(Internals::state(mesh).get()));
    const std::uint32_t index =
        meshTable_.findOrAdd(hash, meshes.size(), [&](std::uint32_t i) { return meshes[i] == mesh; });
    if (index == meshes.size()) meshes.push_back(mesh);
    return index;
}

std::uint32_t FrameRequests::indexOf(const Material& material) {
    if (!materials.empty() && materials.back() == material) return static_cast<std::uint32_t>(materials.size() - 1);
    const std::uint32_t index = materialTable_.findOrAdd(hashOf(material), materials.size(),
                                                         [&](std::uint32_t i) { return materials[i] == material; });
    if (index == materials.size()) materials.push_back(material);
    return index;
}

}  // namespace easel
