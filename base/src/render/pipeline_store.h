#pragma once

#include "gpu/pipelines.h"
#include "render/draw_list.h"
#include "render/gpu_context.h"

#include <map>

namespace easel {

/// All that tells one built-in pipeline from another.
struct PipelineKey {
    VkRenderPass renderPass;
    VkSampleCountFlagBits samples;
    Layer layer;
    std::uint32_t features;
    Topology topology;
    CulledFaces culled;
    bool mirrored;
    bool wireframe;

    auto operator<=>(const PipelineKey&) const = default;
};

/// The built-in pipelines: one for each layer and kind of material, made when first drawn with.
class PipelineStore {
public:
    PipelineStore(GpuContext& context, VkDescriptorSetLayout frameLayout, VkDescriptorSetLayout materialLayout);

    VkPipelineLayout layout() const { return layout_; }
    /// The pipeline for a key.
    VkPipeline get(const PipelineKey& key);

private:
    gpu::OwnedPipeline make(const PipelineKey& key) const;

    GpuContext& context_;
    gpu::OwnedPipelineLayout layout_;
    gpu::OwnedShader vertex_, fragment_;
    std::map<PipelineKey, gpu::OwnedPipeline> pipelines_;
};

}  // namespace easel
