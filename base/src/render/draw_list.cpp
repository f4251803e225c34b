#include "render/draw_list.h"

#include "core/numbers.h"
#include "render/frustum.h"

#include <algorithm>

namespace easel {

void DrawList::build(const FrameRequests& requests, const PassRequest& pass, float aspect) {
    view = pass.camera.viewMatrix();
    projection = pass.camera.projectionMatrix(aspect);
    batches.clear();
    groups_.clear();
    groupTable_.clear();
    opaque_.clear();
    blended_.clear();
    collect(requests, pass);
    culledCount = pass.draws.size() - opaque_.size() - blended_.size();
    batchOpaque();
    batchBlended(requests);
}

void DrawList::collect(const FrameRequests& requests, const PassRequest& pass) {
    const Frustum frustum(projection * view);
    const bool viewMirrors = glm::determinant(glm::mat3(view)) < 0;
    const glm::vec4 toDepth = -glm::transpose(view)[2];
    depthRange = {std::numeric_limits<float>::max(), 0};

    for (std::uint32_t i = 0; i < pass.draws.size(); ++i) {
        const DrawRequest& draw = pass.draws[i];
        const Bounds& own = Internals::state(requests.meshes[draw.mesh])->bounds;
        if (own.empty() || !isFinite(draw.world)) continue;
        const glm::vec3 x = draw.world[0], y = draw.world[1], z = draw.world[2], half = own.size() * 0.5f;
        const glm::vec3 center = draw.world * glm::vec4(own.center(), 1);
        const glm::vec3 halfSize = glm::abs(x) * half.x + glm::abs(y) * half.y + glm::abs(z) * half.z;
        // A matrix that projects, as for a flat shadow, takes a box to no box.
        if (isAffine(draw.world) && frustum.excludes(center, halfSize)) continue;

        const float depth = glm::dot(toDepth, glm::vec4(center, 1)),
                    reach = glm::dot(glm::abs(glm::vec3(toDepth)), halfSize);
        if (std::isnan(depth)) continue;
        depthRange = {std::min(depthRange.x, depth - reach), std::max(depthRange.y, depth + reach)};
        const std::uint32_t group = groupOf(requests, draw, (glm::dot(x, glm::cross(y, z)) < 0) != viewMirrors);
        ++groups_[group].instanceCount;
        (groups_[group].look.has(Blended) ? blended_ : opaque_).push_back({i, group, depth});
    }
    // A little to spare at each end, so that a flat wall comes out grey.
    depthRange = {std::max(depthRange.x * 0.99f, 0.0f), depthRange.y * 1.01f};
}

std::uint32_t DrawList::groupOf(const FrameRequests& requests, const DrawRequest& draw, bool mirrored) {
    const std::uint64_t hash = mixHash(mirrored ? 1ULL << 63 : 0, std::uint64_t{draw.mesh} << 32 | draw.material);
    const std::uint32_t index = groupTable_.findOrAdd(hash, groups_.size(), [&](std::uint32_t i) {
        return groups_[i].mesh == draw.mesh && groups_[i].material == draw.material && groups_[i].mirrored == mirrored;
    });
    if (index < groups_.size()) return index;
    const Look look =
        lookOf(requests.materials[draw.material], *Internals::state(requests.meshes[draw.mesh]), requests.layer);
    groups_.push_back(
        {draw.mesh, draw.material, mirrored, look, look.doubleSided ? CulledFaces::None : CulledFaces::Back});
    return index;
}

void DrawList::batchOpaque() {
    std::uint32_t total = 0;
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
        if (batch.look.doubleSided && requests.meshes[batch.mesh].data().topology == Topology::Triangles) {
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
