#include "scene/frame_requests.h"

#include "scene/uniform_values.h"

#include <algorithm>
#include <bit>

namespace easel {
namespace {

std::uint64_t hashOf(const Mesh& mesh) {
    return mixHash(0, reinterpret_cast<std::uintptr_t>(Internals::state(mesh).get()));
}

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
    mix(material.metallic, material.roughness);
    const UniformList* uniforms = Internals::list(material.uniforms);
    return uniforms ? mixHash(hash, uniforms->hash()) : hash;
}

}  // namespace

FrameRequests::FrameRequests() { screen.canvas = Internals::makeCanvas(*this, screen); }

Canvas& FrameRequests::begin(const Scene& scene) {
    clear();
    scene_ = &scene;
    screen.camera = scene.camera;
    screen.lights = scene.lights;
    screen.ambient = scene.ambient;
    screen.background = scene.background;
    screen.showsSky = scene.sky.isBackground;
    sky = scene.sky;
    exposure = scene.exposure;
    toneMapping = scene.toneMapping;
    return *screen.canvas;
}

void FrameRequests::clear() {
    for (; stepsUsed_ > 0; --stepsUsed_) {
        PassRequest& used = *steps_[stepsUsed_ - 1];
        used.target = nullptr;
        used.pipeline = {};
        used.draws.clear();
    }
    screen.draws.clear();
    meshes.clear();
    poses.clear();
    joints.clear();
    weights.clear();
    sky = {};
    materials.clear();
    callbacks.clear();
    meshTable_.clear();
    materialTable_.clear();
    kept_.clear();
    copyOf_.clear();
}

const MultiShapeObject* FrameRequests::keep(const MultiShapeObject& object) {
    if (!keepsObjects) return nullptr;
    if (Internals::holds(*scene_, object)) return &object;
    // The next temporary object may have the same address.
    const MultiShapeObject*& copy = copyOf_[&object];
    if (!copy || copy->name != object.name || copy->shapeCount() != object.shapeCount())
        copy = kept_.emplace_back(std::make_unique<MultiShapeObject>(object.copy())).get();
    return copy;
}

const Mesh& unitLine() {
    static const Mesh line(MeshData{.positions = {{0, 0, 0}, {1, 0, 0}}, .topology = Topology::Lines});
    return line;
}

const Mesh& screenCover() {
    static const Mesh cover(
        MeshData{.positions = {{-1, -1, 0}, {3, -1, 0}, {-1, 3, 0}}, .texCoords = {{0, 1}, {2, 1}, {0, -1}}});
    return cover;
}

PassRequest& FrameRequests::addStep(PassRequest::Kind kind) {
    if (stepsUsed_ == steps_.size()) {
        steps_.push_back(std::make_unique<PassRequest>());
        steps_.back()->canvas = Internals::makeCanvas(*this, *steps_.back());
    }
    PassRequest& added = *steps_[stepsUsed_++];
    added.kind = kind;
    added.camera = screen.camera;
    added.lights = screen.lights;
    added.ambient = screen.ambient;
    return added;
}

DrawRequest& FrameRequests::add(PassRequest& pass, const Mesh& mesh, const glm::mat4& world, const Material& material) {
    return add(pass, indexOf(mesh), world, material);
}

DrawRequest& FrameRequests::add(PassRequest& pass, const PosedMesh& posed, const Material& material) {
    return add(pass, posed.isDeformed() ? indexOf(posed) : indexOf(posed.mesh), posed.world, material);
}

PosedMesh FrameRequests::posed(std::uint32_t mesh, const glm::mat4& world) const {
    const MeshPose& pose = poses[mesh];
    return {meshes[mesh], world, std::span(joints).subspan(pose.firstJoint, pose.jointCount),
            std::span(weights).subspan(pose.firstWeight, pose.weightCount)};
}

DrawRequest& FrameRequests::add(PassRequest& pass, std::uint32_t mesh, const glm::mat4& world,
                                const Material& material) {
    if (!pass.pipeline) return pass.draws.emplace_back(DrawRequest{world, mesh, indexOf(material)});
    Material replaced = material;
    replaced.pipeline = pass.pipeline;
    return pass.draws.emplace_back(DrawRequest{world, mesh, indexOf(replaced)});
}

void FrameRequests::bypassPostProcessing() {
    const auto isShape = [](const DrawRequest& draw) { return draw.kind == DrawKind::Shape; };
    const auto isFullScreen = [](const DrawRequest& draw) { return draw.kind == DrawKind::FullScreen; };
    std::vector<DrawRequest>& draws = screen.draws;
    if ((layer == Layer::Own && !wireframe) || std::none_of(draws.begin(), draws.end(), isFullScreen)) return;
    for (std::size_t i = 0; i < stepsUsed_; ++i) {
        const PassRequest& pass = *steps_[i];
        if (pass.kind != PassRequest::Draw || pass.hasOwnCamera) continue;
        std::copy_if(pass.draws.begin(), pass.draws.end(), std::back_inserter(draws), isShape);
    }
    if (std::any_of(draws.begin(), draws.end(), isShape)) std::erase_if(draws, isFullScreen);
}

std::uint32_t FrameRequests::indexOf(const Mesh& mesh) {
    const auto matches = [&](std::size_t i) { return meshes[i] == mesh && !poses[i].isDeformed(); };
    if (!meshes.empty() && matches(meshes.size() - 1)) return static_cast<std::uint32_t>(meshes.size() - 1);
    const std::uint32_t index = meshTable_.findOrAdd(hashOf(mesh), meshes.size(), matches);
    if (index < meshes.size()) return index;
    meshes.push_back(mesh);
    poses.emplace_back();
    return index;
}

// An object that is drawn in several passes, or copies that keep in step, are then bent only once.
std::uint32_t FrameRequests::indexOf(const PosedMesh& wanted) {
    std::uint64_t hash = hashOf(wanted.mesh);
    for (const float weight : wanted.weights) hash = mixHash(hash, std::bit_cast<std::uint32_t>(weight));
    for (const glm::mat4& joint : wanted.joints)
        hash = mixHash(hash, std::bit_cast<std::uint32_t>(joint[3].x + 3 * joint[3].y + 7 * joint[3].z + joint[0].y));
    const auto isSame = [](auto a, auto b) { return std::equal(a.begin(), a.end(), b.begin(), b.end()); };
    const std::uint32_t index = meshTable_.findOrAdd(hash, meshes.size(), [&](std::uint32_t i) {
        const PosedMesh known = posed(i, wanted.world);
        return known.mesh == wanted.mesh && isSame(known.joints, wanted.joints) &&
               isSame(known.weights, wanted.weights);
    });
    if (index < meshes.size()) return index;
    const auto sizeOf = [](const auto& list) { return static_cast<std::uint32_t>(list.size()); };
    meshes.push_back(wanted.mesh);
    poses.push_back(
        {sizeOf(joints), sizeOf(wanted.joints), sizeOf(weights), sizeOf(wanted.weights), wanted.roughBounds()});
    joints.insert(joints.end(), wanted.joints.begin(), wanted.joints.end());
    weights.insert(weights.end(), wanted.weights.begin(), wanted.weights.end());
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
