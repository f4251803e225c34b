#pragma once

#include "gpu/descriptors.h"
#include "gpu/pipelines.h"
#include "gpu/render_passes.h"
#include "render/draw_list.h"
#include "render/gpu_context.h"
#include "render/mirrors.h"
#include "shader/builtin_shaders.h"
#include "shader/program.h"

#include <map>

namespace easel {

/// All that tells one variant of a pipeline from another.
struct PipelineKey {
    VkRenderPass renderPass;
    Shading shading;
    Layer layer;
    std::uint32_t features;
    std::uint64_t ownAttributes;  ///< A bit for each vertex input that has a buffer of its own.
    Topology topology;
    CulledFaces culled;
    bool mirrored;
    bool wireframe;
    bool fullScreen;
    bool forcesDepth;  ///< It writes depth even where it blends.

    auto operator<=>(const PipelineKey&) const = default;
};

/// A student's program on the GPU.
struct GpuProgram {
    bool checked = false, usable = false;
    gpu::SetLayout setLayout;
    gpu::OwnedPipelineLayout layout;
    gpu::OwnedPipeline compute;
    std::map<PipelineKey, gpu::OwnedPipeline> variants;
};

/// Pipelines, built-in and the student's: one for each layer and kind of draw, made when first drawn with.
class PipelineStore {
public:
    PipelineStore(GpuContext& context, VkDescriptorSetLayout frameLayout, VkDescriptorSetLayout materialLayout);

    /// Of the built-in ones. Every other layout starts the same.
    VkPipelineLayout layout() const { return layout_; }
    /// A built-in pipeline.
    VkPipeline get(const PipelineKey& key, const gpu::PassFormat& format);
    /// A pipeline's current program. Null if it has none, or, with a message, if this device cannot run it.
    GpuProgram* prepare(const PipelineState& state);
    /// A variant of a program that `prepare` has returned.
    VkPipeline get(const PipelineKey& key, const gpu::PassFormat& format, const PipelineState& state,
                   GpuProgram& mirror);
    /// Frees the pipelines of programs that are gone or have been reloaded.
    void sweep() { programs_.sweep(context_.retirement); }

private:
    gpu::GraphicsSettings settingsFor(const PipelineKey& key, const gpu::PassFormat& format) const;
    gpu::OwnedPipeline make(gpu::GraphicsSettings settings, spirv::Code fragment, const gpu::PassFormat& format,
                            const std::string& name) const;

    GpuContext& context_;
    std::vector<VkDescriptorSetLayout> setLayouts_;
    gpu::OwnedPipelineLayout layout_;
    std::map<PipelineKey, gpu::OwnedPipeline> builtIn_;
    Mirrors<const shader::Program, GpuProgram> programs_;
};

}  // namespace easel
