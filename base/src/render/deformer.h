#pragma once

#include "gpu/descriptors.h"
#include "render/mesh_store.h"
#include "scene/frame_requests.h"

namespace easel {

/// Bends a frame's posed meshes with a compute shader, before any pass. Whatever then draws them needs no special case.
class Deformer {
public:
    Deformer(GpuContext& context, MeshStore& meshes) : context_(context), meshes_(meshes) {}

    /// Records the work. The GPU must be done with the frame that had this place in flight last.
    void record(VkCommandBuffer commands, std::size_t slot, const FrameRequests& requests);
    /// The vertices of one of that frame's meshes, bent or not.
    BufferPlace verticesOf(const FrameRequests& requests, std::uint32_t mesh);

private:
    struct Slot {
        gpu::Buffer poses, vertices;
        std::vector<gpu::DescriptorSet> sets;
    };
    struct Place {
        VkDeviceSize pose, poseSize, vertices, verticesSize;
    };
    bool makeRoom(Slot& slot, const FrameRequests& requests);
    void makePipeline();
    void dispatch(VkCommandBuffer commands, Slot& slot, const PosedMesh& posed, const Place& place);

    GpuContext& context_;
    MeshStore& meshes_;
    gpu::SetLayout setLayout_;
    gpu::OwnedPipelineLayout layout_;
    gpu::OwnedPipeline pipeline_;
    std::array<Slot, gpu::framesInFlight> slots_;
    std::size_t current_ = 0;
    std::vector<Place> places_;  // by mesh
};

}  // namespace easel
