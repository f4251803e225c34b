#include "render/pipeline_store.h"

#include "core/log.h"
#include "render/builtin_shaders.h"
#include "render/shader_data.h"

namespace easel {
namespace {

VkPrimitiveTopology topologyOf(Topology topology) {
    if (topology == Topology::Points) return VK_PRIMITIVE_TOPOLOGY_POINT_LIST;
    return topology == Topology::Lines ? VK_PRIMITIVE_TOPOLOGY_LINE_LIST : VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST;
}

VkCullModeFlags cullModeOf(CulledFaces culled) {
    if (culled == CulledFaces::None) return VK_CULL_MODE_NONE;
    return culled == CulledFaces::Back ? VK_CULL_MODE_BACK_BIT : VK_CULL_MODE_FRONT_BIT;
}

}  // namespace

PipelineStore::PipelineStore(GpuContext& context, VkDescriptorSetLayout frameLayout,
                             VkDescriptorSetLayout materialLayout)
    : context_(context),
      layout_(gpu::makePipelineLayout(context.device, {frameLayout, materialLayout}, sizeof(MaterialData))),
      vertex_(gpu::makeShader(context.device, spirv::meshVertex)),
      fragment_(gpu::makeShader(context.device, spirv::meshFragment)) {}

VkPipeline PipelineStore::get(const PipelineKey& key) {
    gpu::OwnedPipeline& pipeline = pipelines_[key];
    if (!pipeline) pipeline = make(key);
    return pipeline;
}

gpu::OwnedPipeline PipelineStore::make(const PipelineKey& key) const {
    const bool canDrawEdges = context_.device.features().fillModeNonSolid != VK_FALSE;
    if (key.wireframe && !canDrawEdges)
        warnOnce("this GPU cannot draw wireframes (it lacks fillModeNonSolid); try another --device");
    const bool blended = Look{.features = key.features}.has(Blended);
    const gpu::GraphicsSettings settings{
        .layout = layout_,
        .renderPass = key.renderPass,
        .stages = {{VK_SHADER_STAGE_VERTEX_BIT, vertex_}, {VK_SHADER_STAGE_FRAGMENT_BIT, fragment_}},
        .constants = {static_cast<std::uint32_t>(key.layer), key.features},
        .vertexBindings = {{0, sizeof(Vertex), VK_VERTEX_INPUT_RATE_VERTEX}},
        .vertexAttributes = {{0, 0, VK_FORMAT_R32G32B32_SFLOAT, offsetof(Vertex, position)},
                             {1, 0, VK_FORMAT_R32G32B32_SFLOAT, offsetof(Vertex, normal)},
                             {2, 0, VK_FORMAT_R32G32_SFLOAT, offsetof(Vertex, texCoord)},
                             {3, 0, VK_FORMAT_R32G32B32A32_SFLOAT, offsetof(Vertex, color)},
                             {4, 0, VK_FORMAT_R32G32_SFLOAT, offsetof(Vertex, texCoord2)}},
        .topology = topologyOf(key.topology),
        .polygonMode = key.wireframe && canDrawEdges ? VK_POLYGON_MODE_LINE : VK_POLYGON_MODE_FILL,
        .cull = cullModeOf(key.culled),
        .frontFace = key.mirrored ? VK_FRONT_FACE_CLOCKWISE : VK_FRONT_FACE_COUNTER_CLOCKWISE,
        .samples = key.samples,
        .depthTest = true,
        .depthWrite = !blended,
        .blending = blended ? gpu::Blending::Alpha : gpu::Blending::None};
    gpu::OwnedPipeline pipeline = gpu::makePipeline(context_.device, context_.pipelineCache, settings);
    context_.device.setName(VK_OBJECT_TYPE_PIPELINE, pipeline,
                            fmt::format("layer {}, features {:#x}", static_cast<int>(key.layer), key.features));
    return pipeline;
}

}  // namespace easel
