#include "render/draw_list.h"

#include "core/numbers.h"
#include "render/frustum.h"
#include "shader/program.h"

#include <algorithm>

namespace easel {
namespace {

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
    if (pass.kind == PassRequest::Draw) collect(requests, pass, Frustum(viewing.zoom * projection * view));
    // A little to spare at each end, so that a flat wall comes out grey.
    depthRange = {std::max(depthRange.x * 0.99f, 0.0f), depthRange.y * 1.01f};
}

void DrawList::collect(const FrameRequests& requests, const PassRequest& pass, const Frustum& frustum) {
    const bool viewMirrors = glm::determinant(glm::mat3(view)) < 0;
    for (std::uint32_t i = 0; i < pass.draws.size(); ++i) {
        const DrawRequest& draw = pass.draws[i];
        if (draw.kind != DrawKind::Shape) {
            addInOrder(requests, i, describe(requests, draw, false));
            continue;
        }
        const PipelineState* pipeline = pipelineOf(requests.materials[draw.material]);
        const shader::Program* program = pipeline ? pipeline->program.get() : nullptr;
        const std::optional<float> depth =
            depthIfSeen(requests, draw, program && program->movesVertices ? nullptr : &frustum);
        if (!depth) {
            ++culledCount;
            continue;
        }
        const bool mirrored = (glm::determinant(glm::mat3(draw.world)) < 0) != viewMirrors;
        if (pipeline && !pipeline->settings.depthTest) {
            addInOrder(requests, i, describe(requests, draw, mirrored));
            continue;
        }
        const std::uint32_t group =
            groupOf(requests, draw, mirrored, draw.copies > 0 || (program && program->drawsSingly));
        ++groups_[group].instanceCount;
        (groups_[group].look.has(Blended) ? blended_ : opaque_).push_back({i, group, *depth});
    }
    flush(requests);
}

std::optional<float> DrawList::depthIfSeen(const FrameRequests& requests, const DrawRequest& draw,
                                           const Frustum* frustum) {
    const Bounds& own = Internals::state(requests.meshes[draw.mesh])->bounds;
    if (own.empty() || !isFinite(draw.world)) return std::nullopt;
    const glm::vec3 x = draw.world[0], y = draw.world[1], z = draw.world[2], half = own.size() * 0.5f;
    const glm::vec3 center = draw.world * glm::vec4(own.center(), 1);
    const glm::vec3 halfSize = glm::abs(x) * half.x + glm::abs(y) * half.y + glm::abs(z) * half.z;
    // A matrix that projects, as for a flat shadow, takes a box to no box.
    if (frustum && isAffine(draw.world) && frustum->excludes(center, halfSize)) return std::nullopt;

    const glm::vec3 forward{-view[0].z, -view[1].z, -view[2].z};
    const float depth = glm::dot(forward, center) - view[3].z, reach = glm::dot(glm::abs(forward), halfSize);
    if (std::isnan(depth)) return std::nullopt;
    depthRange = {std::min(depthRange.x, depth - reach), std::max(depthRange.y, depth + reach)};
    return depth;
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
    const std::uint64_t hash = mixHash(mirrored ? 1ULL << 63 : 0, std::uint64_t{draw.mesh} << 32 | draw.material);
    const auto matches = [&](std::uint32_t i) {
        return groups_[i].mesh == draw.mesh && groups_[i].material == draw.material && groups_[i].mirrored == mirrored;
    };
    const std::uint32_t index =
        alone ? static_cast<std::uint32_t>(groups_.size()) : groupTable_.findOrAdd(hash, groups_.size(), matches);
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
