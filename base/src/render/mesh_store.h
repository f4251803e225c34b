#pragma once

#include "render/gpu_context.h"
#include "render/mirrors.h"
#include "scene/internals.h"

namespace easel {

/// A mesh on the GPU: its vertices and then its indices, in one buffer.
struct GpuMesh {
    gpu::Buffer buffer;
    VkDeviceSize indexOffset = 0;
    std::uint32_t indexCount = 0;
    std::uint64_t version = 0;
};

/// Uploads meshes when they are first drawn, and again when they change.
class MeshStore {
public:
    explicit MeshStore(GpuContext& context) : context_(context) {}

    /// The up-to-date copy of a mesh that is not empty.
    const GpuMesh& get(const Mesh& mesh);
    /// Frees the copies of meshes that are gone.
    void sweep() { mirrors_.sweep(context_.retirement); }

private:
    GpuContext& context_;
    Mirrors<MeshState, GpuMesh> mirrors_;
};

}  // namespace easel
