#include "gpu/pipelines.h"

namespace easel::gpu {
namespace {

OwnedShader makeShader(VkDevice device, std::span<const std::uint32_t> code) {
    const VkShaderModuleCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO, .codeSize = code.size_bytes(), .pCode = code.data()};
    return {device, vkCreateShaderModule, info, "load a shader"};
}

VkPipelineRasterizationStateCreateInfo rasterStateOf(const GraphicsSettings& settings) {
    return {.sType = VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO,
            .polygonMode = settings.polygonMode,
            .cullMode = settings.cull,
            .frontFace = settings.frontFace,
            .depthBiasEnable = settings.depthBias != 0 || settings.slopeBias != 0 ? VK_TRUE : VK_FALSE,
            .depthBiasConstantFactor = settings.depthBias,
            .depthBiasSlopeFactor = settings.slopeBias,
            .lineWidth = 1};
}

VkPipelineDepthStencilStateCreateInfo depthStateOf(const GraphicsSettings& settings) {
    const VkStencilOpState mark{.passOp = VK_STENCIL_OP_REPLACE, .compareOp = VK_COMPARE_OP_ALWAYS, .writeMask = 255};
    // "Or equal" lets a line be drawn on a surface, and a sky at the far plane.
    return {.sType = VK_STRUCTURE_TYPE_PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO,
            .depthTestEnable = VK_TRUE,
            .depthWriteEnable = settings.depthWrite ? VK_TRUE : VK_FALSE,
            .depthCompareOp = settings.depthTest ? VK_COMPARE_OP_LESS_OR_EQUAL : VK_COMPARE_OP_ALWAYS,
            .stencilTestEnable = settings.marksStencil ? VK_TRUE : VK_FALSE,
            .front = mark,
            .back = mark};
}

// As in OpenGL, or `ccw` in a textbook's shader would give clockwise triangles.
constexpr VkPipelineTessellationDomainOriginStateCreateInfo lowerLeftOrigin{
    .sType = VK_STRUCTURE_TYPE_PIPELINE_TESSELLATION_DOMAIN_ORIGIN_STATE_CREATE_INFO,
    .domainOrigin = VK_TESSELLATION_DOMAIN_ORIGIN_LOWER_LEFT};

// A channel that the shader does not write is undefined, so it is neither stored nor blended by.
VkPipelineColorBlendAttachmentState blendStateOf(Blending blending, VkColorComponentFlags written) {
    const bool hasAlpha = (written & VK_COLOR_COMPONENT_A_BIT) != 0;
    if (!hasAlpha && blending == Blending::Alpha) blending = Blending::None;
    const VkBlendFactor behind = blending == Blending::Add ? VK_BLEND_FACTOR_ONE : VK_BLEND_FACTOR_ONE_MINUS_SRC_ALPHA;
    return {.blendEnable = blending == Blending::None ? VK_FALSE : VK_TRUE,
            .srcColorBlendFactor = hasAlpha ? VK_BLEND_FACTOR_SRC_ALPHA : VK_BLEND_FACTOR_ONE,
            .dstColorBlendFactor = behind,
            .srcAlphaBlendFactor = VK_BLEND_FACTOR_ONE,
            .dstAlphaBlendFactor = behind,
            .colorWriteMask = written};
}

// The structures point into each other, so this must stay where it is made.
struct Stages {
    Stages(VkDevice device, const GraphicsSettings& settings) {
        for (std::uint32_t id = 0; id < settings.constants.size(); ++id) entries.push_back({id, 4 * id, 4});
        constants = {countOf(entries), entries.data(), 4 * entries.size(), settings.constants.data()};
        for (const auto& [stage, code] : settings.stages) {
            list.push_back({.sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                            .stage = stage,
                            .module = shaders.emplace_back(makeShader(device, code)),
                            .pName = "main",
                            .pSpecializationInfo = entries.empty() ? nullptr : &constants});
        }
    }

    std::vector<OwnedShader> shaders;
    std::vector<VkSpecializationMapEntry> entries;
    VkSpecializationInfo constants{};
    std::vector<VkPipelineShaderStageCreateInfo> list;
};

}  // namespace

OwnedPipelineLayout makePipelineLayout(VkDevice device, const std::vector<VkDescriptorSetLayout>& sets,
                                       std::uint32_t pushConstantSize, VkShaderStageFlags stages) {
    const VkPushConstantRange range{stages, 0, pushConstantSize};
    const VkPipelineLayoutCreateInfo info{.sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
                                          .setLayoutCount = countOf(sets),
                                          .pSetLayouts = sets.data(),
                                          .pushConstantRangeCount = pushConstantSize > 0 ? 1U : 0U,
                                          .pPushConstantRanges = &range};
    return {device, vkCreatePipelineLayout, info, "make a pipeline layout"};
}

OwnedPipeline makePipeline(VkDevice device, VkPipelineCache cache, const GraphicsSettings& settings) {
    const Stages stages(device, settings);
    const VkPipelineVertexInputStateCreateInfo input{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO,
        .vertexBindingDescriptionCount = countOf(settings.vertexBindings),
        .pVertexBindingDescriptions = settings.vertexBindings.data(),
        .vertexAttributeDescriptionCount = countOf(settings.vertexAttributes),
        .pVertexAttributeDescriptions = settings.vertexAttributes.data()};
    const VkPipelineInputAssemblyStateCreateInfo assembly{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        .topology = settings.patchSize > 0 ? VK_PRIMITIVE_TOPOLOGY_PATCH_LIST : settings.topology};
    const VkPipelineTessellationStateCreateInfo patches{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_TESSELLATION_STATE_CREATE_INFO,
        .pNext = &lowerLeftOrigin,
        .patchControlPoints = settings.patchSize};
    const VkPipelineViewportStateCreateInfo viewport{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_VIEWPORT_STATE_CREATE_INFO, .viewportCount = 1, .scissorCount = 1};
    const VkPipelineRasterizationStateCreateInfo raster = rasterStateOf(settings);
    const VkPipelineMultisampleStateCreateInfo samples{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO, .rasterizationSamples = settings.samples};
    const VkPipelineDepthStencilStateCreateInfo depth = depthStateOf(settings);
    std::vector<VkPipelineColorBlendAttachmentState> attachments(settings.colorCount);
    for (std::uint32_t i = 0; i < settings.colorCount; ++i) {
        if (const std::uint32_t written = settings.writtenChannels >> 4 * i & 0xF)
            attachments[i] = blendStateOf(settings.blending, written);
    }
    const VkPipelineColorBlendStateCreateInfo blend{.sType = VK_STRUCTURE_TYPE_PIPELINE_COLOR_BLEND_STATE_CREATE_INFO,
                                                    .attachmentCount = countOf(attachments),
                                                    .pAttachments = attachments.data()};
    const VkDynamicState dynamicStates[] = {VK_DYNAMIC_STATE_VIEWPORT, VK_DYNAMIC_STATE_SCISSOR,
                                            VK_DYNAMIC_STATE_STENCIL_REFERENCE};
    const VkPipelineDynamicStateCreateInfo dynamic{.sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
                                                   .dynamicStateCount = settings.marksStencil ? 3U : 2U,
                                                   .pDynamicStates = dynamicStates};
    const VkGraphicsPipelineCreateInfo info{.sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
                                            .stageCount = countOf(stages.list),
                                            .pStages = stages.list.data(),
                                            .pVertexInputState = &input,
                                            .pInputAssemblyState = &assembly,
                                            .pTessellationState = settings.patchSize > 0 ? &patches : nullptr,
                                            .pViewportState = &viewport,
                                            .pRasterizationState = &raster,
                                            .pMultisampleState = &samples,
                                            .pDepthStencilState = &depth,
                                            .pColorBlendState = &blend,
                                            .pDynamicState = &dynamic,
                                            .layout = settings.layout,
                                            .renderPass = settings.renderPass};
    VkPipeline pipeline = VK_NULL_HANDLE;
    check(vkCreateGraphicsPipelines(device, cache, 1, &info, nullptr, &pipeline), "make a pipeline");
    return {device, pipeline};
}

OwnedPipeline makeComputePipeline(VkDevice device, VkPipelineCache cache, VkPipelineLayout layout,
                                  std::span<const std::uint32_t> code) {
    const OwnedShader shader = makeShader(device, code);
    const VkComputePipelineCreateInfo info{.sType = VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO,
                                           .stage = {.sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
                                                     .stage = VK_SHADER_STAGE_COMPUTE_BIT,
                                                     .module = shader,
                                                     .pName = "main"},
                                           .layout = layout};
    VkPipeline pipeline = VK_NULL_HANDLE;
    check(vkCreateComputePipelines(device, cache, 1, &info, nullptr, &pipeline), "make a compute pipeline");
    return {device, pipeline};
}

}  // namespace easel::gpu
