#pragma once

#include "gpu/commands.h"
#include "gpu/render_passes.h"
#include "render/mesh_store.h"
#include "render/shader_data.h"
#include "render/uniform_sets.h"

#include <span>

namespace easel {

/// A batch with everything looked up, so that any thread can record it without touching a shared table.
struct DrawCall {
    VkPipeline pipeline = VK_NULL_HANDLE;
    VkDescriptorSet textures = VK_NULL_HANDLE;
    BufferPlace vertices{}, indices{};
    DrawData data{};
    std::uint32_t instanceCount = 0;
    std::uint32_t firstIndex = 0, indexCount = 0;
    std::uint32_t mark = 0;  ///< What it leaves in the stencil buffer, if there is one.
    std::size_t triangles = 0;
    /// Further draws of the same mesh that differ only in push constants, which are worked out as they are recorded.
    std::span<const Batch> repeats{};
    // For a student's pipeline:
    VkPipelineLayout layout = VK_NULL_HANDLE;
    VkDescriptorSet uniforms = VK_NULL_HANDLE;
    std::uint32_t firstAttribute = 0, attributeCount = 0;
    const std::function<void(void*)>* callback = nullptr;  ///< If set, it records in place of all the rest.
};

/// How to bind descriptor set 0 for one step.
struct FrameBinding {
    VkPipelineLayout layout;
    VkDescriptorSet set;
    std::uint32_t passOffset;
    VkBuffer instances;
};

/// A render pass, ready to record.
struct PassCommands {
    gpu::PassTarget target;
    glm::vec4 background;
    FrameBinding frame;
    std::span<const DrawCall> draws;
    std::span<const VkBuffer> attributeBuffers;
    std::span<const Material> materials{};  ///< For the repeats, like the next.
    std::uint32_t firstInstance = 0;
};

/// A compute shader, ready to run.
struct Dispatch {
    VkPipeline pipeline;
    VkPipelineLayout layout;
    VkDescriptorSet uniforms;
    glm::uvec3 groups;
};

/// Records it.
void recordDispatch(VkCommandBuffer commands, const FrameBinding& frame, const Dispatch& dispatch);

/// Records a whole pass on this thread.
void recordInline(VkCommandBuffer commands, const PassCommands& pass);

/// Render passes look after their own attachments. This is for what shaders write by themselves: it stands on both
/// sides of such a step, so that no other step needs to know of it.
void guardStorage(VkCommandBuffer commands, const StepResources& step, bool isBefore);

/// Records passes on several threads, each with its own command pool. There is one of these per frame in flight.
class Recorder {
public:
    explicit Recorder(const gpu::Device& device) : device_(device) {}

    /// Lets the last frame's buffers be used again. The GPU must be done with them.
    void reset();
    /// Adds a whole pass to `primary`. The draws keep their order, so the picture is the same on any number of threads.
    /// Returns how many secondary buffers it took.
    std::size_t record(VkCommandBuffer primary, const PassCommands& pass);

private:
    const gpu::Device& device_;
    std::vector<gpu::CommandPool> pools_;
    std::size_t poolsReset_ = 0;  // The others still hold the last frame's commands.
    std::vector<VkCommandBuffer> secondaries_;
};

}  // namespace easel
