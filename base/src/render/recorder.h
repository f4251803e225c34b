#pragma once

#include "gpu/commands.h"
#include "gpu/render_passes.h"
#include "render/mesh_store.h"
#include "render/shader_data.h"

#include <span>

namespace easel {

/// A batch with everything looked up, so that any thread can record it without touching a shared table.
struct DrawCall {
    VkPipeline pipeline;
    VkDescriptorSet textures;
    const GpuMesh* mesh;
    MaterialData material;
    std::uint32_t firstInstance;
    std::uint32_t instanceCount;
};

/// A render pass, ready to record.
struct PassCommands {
    gpu::PassTarget target;
    glm::vec3 background;
    VkPipelineLayout layout;
    VkDescriptorSet frameSet;
    std::uint32_t passOffset;
    std::span<const DrawCall> draws;
};

/// Records passes on several threads, each with its own command pool. There is one of these per frame in flight.
class Recorder {
public:
    explicit Recorder(const gpu::Device& device) : device_(device) {}

    /// Takes back the last frame's buffers. The GPU must be done with them.
    void reset();
    /// Adds a whole pass to `primary`. The draws keep their order, so the picture is the same on any number of threads.
    /// Returns how many secondary buffers it took.
    std::size_t record(VkCommandBuffer primary, const PassCommands& pass);

private:
    const gpu::Device& device_;
    std::vector<gpu::CommandPool> pools_;
    std::vector<VkCommandBuffer> secondaries_;
};

}  // namespace easel
