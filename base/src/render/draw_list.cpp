#include "render/draw_list.h"

#include "core/numbers.h"
#include "core/thread_pool.h"
#include "shader/program.h"

#include <algorithm>

namespace easel {
namespace {

constexpr std::uint32_t noGroup = ~0U;

const PipelineState* pipelineOf(const Material& material) { return Internals::state(material.pipeline).get(); }

CulledFaces culledFacesOf(const Look& look, const PipelineState* pipeline) {
    const Cull wanted = pipeline && look.layer != Layer::Facing ? pipeline->settings.cull : Cull::AsMaterial;
    if (wanted == Cull::AsMaterial) return look.doubleSided ? CulledFaces::None : CulledFaces::Back;
    return wanted == Cull::None ? CulledFaces::None : wanted == Cull::Back ? CulledFaces::Back : CulledFaces::Front;
}

}  // namespace

void DrawList::build(const FrameRequests& requests, const PassRequest& pass, const Viewing& viewing) {
    view = pass.camera.viewMatrix();
    projection = pass.camera.projectionMatrix(viewing.aspect);
    batches.clear();
    instances.clear();
    culledCount = 0;
    depthRange = {std::numeric_limits<float>::max(), 0};
    layer_ = viewing.layer;
    firstGroupOf_.assign(requests.materials.size(), noGroup);
    const Frustum frustum(viewing.zoom * projection * view);
    sights_.resize(pass.kind == PassRequest::Draw ? pass.draws.size() : 0);
    parallelSlices(sights_.size(), drawsWorthAThread, [&](std::size_t first, std::size_t end) {
        for (std::size_t i = first; i < end; ++i) {
            const DrawRequest& draw = pass.draws[i];
            if (draw.kind == DrawKind::Shape) sights_[i] = sightOf(requests.boundsOf(draw.mesh), draw.world, frustum);
        }
    });
    collect(requests, pass);
    // A little to spare at each end, so that a flat wall comes out grey.
    depthRange = {std::max(depthRange.x * 0.99f, 0.0f), depthRange.y * 1.01f};
}

DrawList::Sight DrawList::sightOf(const Bounds& own, const glm::mat4& world, const Frustum& frustum) const {
    const glm::vec3 middle = own.min * 0.5f + own.max * 0.5f, half = own.max * 0.5f - own.min * 0.5f;
    glm::vec4 center, halfSize;
    const float* m = &world[0].x;
    for (int i = 0; i < 4; ++i) {
        (&center.x)[i] = m[i] * middle.x + m[4 + i] * middle.y + m[8 + i] * middle.z + m[12 + i];
        (&halfSize.x)[i] = std::abs(m[i]) * half.x + std::abs(m[4 + i]) * half.y + std::abs(m[8 + i]) * half.z;
    }
    const glm::vec3 forward{-view[0].z, -view[1].z, -view[2].z};
    const float depth = glm::dot(forward, glm::vec3(center)) - view[3].z;
    // An empty box, or a matrix that is not finite, leaves NaN or infinity in the centre.
    // A matrix that projects, as for a flat shadow, takes a box to no box.
    return {
        .depth = depth,
        .reach = std::abs(forward.x) * halfSize.x + std::abs(forward.y) * halfSize.y + std::abs(forward.z) * halfSize.z,
        .isInFrustum = !isAffine(world) || !frustum.excludes(center, halfSize),
        .isValid = std::isfinite(depth + center.w),
        .mirrored = glm::dot(glm::vec3(world[0]), glm::cross(glm::vec3(world[1]), glm::vec3(world[2]))) < 0};
}

void DrawList::collect(const FrameRequests& requests, const PassRequest& pass) {
    const bool viewMirrors = glm::determinant(glm::mat3(view)) < 0;
    for (std::uint32_t i = 0; i < sights_.size(); ++i) {
        const DrawRequest& draw = pass.draws[i];
        if (draw.kind != DrawKind::Shape) {
            addInOrder(requests, i, describe(requests, draw, false));
            continue;
        }
        const PipelineState* pipeline = pipelineOf(requests.materials[draw.material]);
        const shader::Program* program = pipeline ? pipeline->program.get() : nullptr;
        const Sight& sight = sights_[i];
        if (!sight.isValid || (!sight.isInFrustum && !(program && program->movesVertices))) {
            ++culledCount;
            continue;
        }
        depthRange = {std::min(depthRange.x, sight.depth - sight.reach),
                      std::max(depthRange.y, sight.depth + sight.reach)};
        const bool mirrored = sight.mirrored != viewMirrors;
        if (pipeline && !pipeline->settings.depthTest) {
            addInOrder(requests, i, describe(requests, draw, mirrored));
            continue;
        }
        const std::uint32_t group =
            groupOf(requests, draw, mirrored, draw.copies > 0 || (program && program->drawsSingly));
        ++groups_[group].instanceCount;
        (groups_[group].look.has(Blended) ? blended_ : opaque_).push_back({i, group, sight.depth});
    }
    flush(requests);
}

Batch DrawList::describe(const FrameRequests& requests, const DrawRequest& draw, bool mirrored) const {
    Batch batch{
        .mesh = draw.mesh, .material = draw.material, .mirrored = mirrored, .kind = draw.kind, .copies = draw.copies};
    if (draw.kind == DrawKind::Vulkan) return batch;
    const Material& material = requests.materials[draw.material];
    batch.look = lookOf(material, *Internals::state(requests.meshes[draw.mesh]),
                        draw.kind == DrawKind::Shape ? layer_ : Layer::Own);
    if (draw.kind == DrawKind::Shape) batch.culled = culledFacesOf(batch.look, pipelineOf(material));
    return batch;
}

std::uint32_t DrawList::groupOf(const FrameRequests& requests, const DrawRequest& draw, bool mirrored, bool alone) {
    const auto matches = [&](std::uint32_t i) {
        return groups_[i].mesh == draw.mesh && groups_[i].material == draw.material && groups_[i].mirrored == mirrored;
    };
    auto index = static_cast<std::uint32_t>(groups_.size());
    // Most materials have one group, which is found without hashing.
    std::uint32_t& first = firstGroupOf_[draw.material];
    if (!alone && first == noGroup) first = index;
    if (!alone && first != index) {
        if (matches(first)) return first;
        const std::uint64_t hash = mixHash(mirrored ? 1ULL << 63 : 0, std::uint64_t{draw.mesh} << 32 | draw.material);
        index = groupTable_.findOrAdd(hash, index, matches);
    }
    if (index == groups_.size()) groups_.push_back(describe(requests, draw, mirrored));
    return index;
}

// With no depth test to sort things out, a draw must come after all that was asked for before it.
void DrawList::addInOrder(const FrameRequests& requests, std::uint32_t draw, Batch batch) {
    flush(requests);
    batch.firstInstance = static_cast<std::uint32_t>(instances.size());
    batch.instanceCount = 1;
    instances.push_back(draw);
    batches.push_back(batch);
}

void DrawList::flush(const FrameRequests& requests) {
    if (groups_.empty()) return;
    batchOpaque();
    batchBlended(requests);
    for (const Batch& group : groups_) firstGroupOf_[group.material] = noGroup;
    groups_.clear();
    groupTable_.clear();
    opaque_.clear();
    blended_.clear();
}

void DrawList::batchOpaque() {
    auto total = static_cast<std::uint32_t>(instances.size());
    for (Batch& group : groups_) {
        if (group.look.has(Blended)) continue;
        group.firstInstance = total;
        total += group.instanceCount;
        batches.push_back(group);
    }
    instances.resize(total);
    for (const Visible& visible : opaque_) instances[groups_[visible.group].firstInstance++] = visible.draw;
}

void DrawList::batchBlended(const FrameRequests& requests) {
    std::sort(blended_.begin(), blended_.end(), [](const Visible& a, const Visible& b) {
        return a.depth != b.depth ? a.depth > b.depth : a.draw < b.draw;
    });
    for (std::size_t i = 0; i < blended_.size(); ++i) {
        Batch batch = groups_[blended_[i].group];
        batch.firstInstance = static_cast<std::uint32_t>(instances.size());
        batch.instanceCount = 1;
        instances.push_back(blended_[i].draw);
        const PipelineState* pipeline = pipelineOf(requests.materials[batch.material]);
        const bool orderMatters = !pipeline || pipeline->settings.blend != Blend::Add;
        if (orderMatters && batch.culled == CulledFaces::None &&
            requests.meshes[batch.mesh].data().topology == Topology::Triangles) {
            // The inside of a glass before its outside.
            for (const CulledFaces culled : {CulledFaces::Front, CulledFaces::Back}) {
                batch.culled = culled;
                batches.push_back(batch);
            }
        } else if (i > 0 && blended_[i - 1].group == blended_[i].group) {
            ++batches.back().instanceCount;
        } else {
            batches.push_back(batch);
        }
    }
}

}  // namespace easel
