#pragma once

#include "render/gpu_context.h"
#include "render/mirrors.h"
#include "scene/internals.h"

#include <map>

namespace easel {

/// Where a draw's vertices or indices are.
struct BufferPlace {
    VkBuffer buffer = VK_NULL_HANDLE;
    VkDeviceSize offset = 0;

    bool operator==(const BufferPlace&) const = default;
};

/// A mesh on the GPU: its vertices and then its indices, in one buffer.
struct GpuMesh {
    gpu::Buffer buffer;
    VkDeviceSize indexOffset = 0;
    std::uint32_t indexCount = 0;
    std::uint64_t version = 0;

    /// A further attribute, as a `vec4` per vertex.
    struct Attribute {
        gpu::Buffer buffer;
        std::uint64_t version = 0;
    };
    std::map<std::string, Attribute> attributes;
    Attribute edges;  ///< Two indices for each edge of each triangle.
    Attribute pulls;  ///< Its joint weights and morph targets.
};

/// Uploads meshes when they are first drawn, and again when they change.
class MeshStore {
public:
    explicit MeshStore(GpuContext& context) : context_(context) {}

    /// The up-to-date copy of a mesh that is not empty.
    const GpuMesh& get(const Mesh& mesh);
    /// The up-to-date copy of one of a mesh's further attributes; zeros if `values` is null.
    VkBuffer attribute(const Mesh& mesh, const std::string& name, const VertexAttribute* values);
    /// Its indices; with `asEdges`, twice as many, which draw its triangles as lines.
    BufferPlace indices(const Mesh& mesh, bool asEdges = false);
    /// The up-to-date copy of its joint weights and morph targets, as `Pulls` in deform.comp.
    VkDescriptorBufferInfo pulls(const Mesh& mesh);
    /// Frees the copies of meshes that are gone.
    void sweep() { mirrors_.sweep(context_.retirement); }

private:
    void makeRoom(gpu::Buffer& buffer, VkDeviceSize size, const std::string& name);

    GpuContext& context_;
    Mirrors<MeshState, GpuMesh> mirrors_;
};

}  // namespace easel
