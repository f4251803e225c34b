// Vulkan's long structures for pipelines, filled in from short ones.
#pragma once

#include "gpu/handles.h"

#include <span>

namespace easel::gpu {

/// The stages that see a draw's push constants.
constexpr VkShaderStageFlags pushConstantStages = VK_SHADER_STAGE_ALL_GRAPHICS;

/// A pipeline layout.
OwnedPipelineLayout makePipelineLayout(VkDevice device, const std::vector<VkDescriptorSetLayout>& sets,
                                       std::uint32_t pushConstantSize, VkShaderStageFlags stages = pushConstantStages);

/// How a fragment is combined with what is there.
enum class Blending { None, Alpha, Add };

/// A graphics pipeline. The viewport and scissor are set when drawing.
struct GraphicsSettings {
    VkPipelineLayout layout = VK_NULL_HANDLE;
    VkRenderPass renderPass = VK_NULL_HANDLE;
    std::vector<std::pair<VkShaderStageFlagBits, std::span<const std::uint32_t>>> stages{};  ///< As SPIR-V.
    std::vector<std::uint32_t> constants{};  ///< Specialization constants, by their ids.
    std::vector<VkVertexInputBindingDescription> vertexBindings{};
    std::vector<VkVertexInputAttributeDescription> vertexAttributes{};
    VkPrimitiveTopology topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST;
    VkPolygonMode polygonMode = VK_POLYGON_MODE_FILL;
    VkCullModeFlags cull = VK_CULL_MODE_NONE;
    VkFrontFace frontFace = VK_FRONT_FACE_COUNTER_CLOCKWISE;
    VkSampleCountFlagBits samples = VK_SAMPLE_COUNT_1_BIT;
    bool depthTest = false;
    bool depthWrite = false;
    bool marksStencil = false;  ///< A fragment that is drawn leaves the stencil reference, which is set when drawing.
    Blending blending = Blending::None;
    float depthBias = 0, slopeBias = 0;
    std::uint32_t patchSize = 0;  ///< Above 0 for tessellation.
    std::uint32_t colorCount = 1;
    std::uint32_t writtenChannels = 0xF;  ///< Four bits for each attachment: what the fragment stage writes.
};

/// Compiles it.
OwnedPipeline makePipeline(VkDevice device, VkPipelineCache cache, const GraphicsSettings& settings);

/// Compiles a compute pipeline.
OwnedPipeline makeComputePipeline(VkDevice device, VkPipelineCache cache, VkPipelineLayout layout,
                                  std::span<const std::uint32_t> code);

}  // namespace easel::gpu
