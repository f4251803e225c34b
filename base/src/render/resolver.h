#pragma once

#include "render/deformer.h"
#include "render/lighting_maps.h"
#include "render/material_sets.h"
#include "render/pipeline_store.h"
#include "render/recorder.h"
#include "render/uniform_sets.h"

namespace easel {

/// Everything that the renderer keeps on the GPU for the scene's handles.
struct Stores {
    Stores(GpuContext& context, VkDescriptorSetLayout frameLayout);
    /// Frees what belongs to handles that are gone.
    void startFrame(glm::ivec2 windowSize);

    const gpu::Device& device;
    MeshStore meshes;
    TargetStore targets;
    TextureStore textures;
    BufferStore buffers;
    MaterialSets materialSets;
    PipelineStore pipelines;
    Deformer deformer;
    LightingMaps lighting;
};

/// One step of a frame, as far as it is known before its draws are looked up.
struct Step {
    const FrameRequests& requests;
    const PassRequest& pass;
    const DrawList& list;
    const PassData& data;
    gpu::PassTarget target;
    std::uint32_t firstInstance;  ///< Of its instances, among the whole frame's.
    UniformSets& uniformSets;
    bool wireframe;
    bool forcesDepth = false;  ///< Every draw writes its depth.
    bool usesRepeats = true;   ///< False gives each batch a `DrawCall` of its own.
};

/// Finds or makes all that a step's batches need on the GPU. The results last until the next call.
class Resolver {
public:
    explicit Resolver(Stores& stores) : stores_(stores) {}

    /// Fills `draws`. One that cannot be made gets a message, and is left out.
    void resolveDraws(const Step& step);
    /// The dispatch of a compute step, unless it cannot be made.
    std::optional<Dispatch> resolveCompute(const Step& step);

    std::vector<DrawCall> draws;
    std::vector<VkBuffer> attributeBuffers;
    StepResources resources;

private:
    void reset(const Step& step);
    void addSky(const Step& step);
    void add(const Step& step, Batch batch);
    bool addAsRepeat(const Step& step, const Batch& batch, const Batch& before);
    bool addStudentsPart(const Step& step, const Batch& batch, GpuProgram& mirror, PipelineKey& key, DrawCall& call);
    std::uint64_t addAttributes(const shader::Program& program, const Mesh& mesh, DrawCall& call);
    VkDescriptorSet writeUniforms(const Step& step, const Material& material, const glm::mat4& world,
                                  const GpuProgram& mirror);

    Stores& stores_;
    shader::UniformPacker packer_;
    Texture panorama_;  // the sky's last, with the settings that a panorama needs
};

}  // namespace easel
