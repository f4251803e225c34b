// A pipeline made and drawn with Vulkan itself, in the same render pass as Easel's shapes.
#include <easel/easel.h>
#include <easel/vulkan.h>

void check(VkResult result) {
    if (result != VK_SUCCESS) throw easel::Error("a Vulkan call failed with VkResult " + std::to_string(result));
}

VkPipelineShaderStageCreateInfo loadStage(VkDevice device, VkShaderStageFlagBits stage, const char* file) {
    const std::vector<std::uint32_t> code = easel::compileToSpirv(file);
    const VkShaderModuleCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO, .codeSize = 4 * code.size(), .pCode = code.data()};
    VkShaderModule shader = VK_NULL_HANDLE;
    check(vkCreateShaderModule(device, &info, nullptr, &shader));
    easel::atVulkanShutdown([=] { vkDestroyShaderModule(device, shader, nullptr); });
    return {.sType = VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO,
            .stage = stage,
            .module = shader,
            .pName = "main"};
}

VkPipeline makePipeline(const easel::VulkanContext& vulkan, VkPipelineLayout layout) {
    const VkPipelineShaderStageCreateInfo stages[] = {
        loadStage(vulkan.device, VK_SHADER_STAGE_VERTEX_BIT, "raw_vulkan/raw.vert"),
        loadStage(vulkan.device, VK_SHADER_STAGE_FRAGMENT_BIT, "raw_vulkan/raw.frag")};
    const VkPipelineVertexInputStateCreateInfo input{.sType =
                                                         VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO};
    const VkPipelineInputAssemblyStateCreateInfo assembly{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO,
        .topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST};
    const VkPipelineViewportStateCreateInfo viewport{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_VIEWPORT_STATE_CREATE_INFO, .viewportCount = 1, .scissorCount = 1};
    const VkPipelineRasterizationStateCreateInfo raster{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO, .lineWidth = 1};
    const VkPipelineMultisampleStateCreateInfo samples{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO, .rasterizationSamples = vulkan.samples};
    const VkPipelineDepthStencilStateCreateInfo depth{
        .sType = VK_STRUCTURE_TYPE_PIPELINE_DEPTH_STENCIL_STATE_CREATE_INFO,
        .depthTestEnable = VK_TRUE,
        .depthWriteEnable = VK_TRUE,
        .depthCompareOp = VK_COMPARE_OP_LESS};
    const VkPipelineColorBlendAttachmentState allChannels{.colorWriteMask = 0xF};
    const VkPipelineColorBlendStateCreateInfo blend{.sType = VK_STRUCTURE_TYPE_PIPELINE_COLOR_BLEND_STATE_CREATE_INFO,
                                                    .attachmentCount = 1,
                                                    .pAttachments = &allChannels};
    const VkDynamicState setByEasel[] = {VK_DYNAMIC_STATE_VIEWPORT, VK_DYNAMIC_STATE_SCISSOR};
    const VkPipelineDynamicStateCreateInfo dynamic{.sType = VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO,
                                                   .dynamicStateCount = 2,
                                                   .pDynamicStates = setByEasel};
    const VkGraphicsPipelineCreateInfo info{.sType = VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
                                            .stageCount = 2,
                                            .pStages = stages,
                                            .pVertexInputState = &input,
                                            .pInputAssemblyState = &assembly,
                                            .pViewportState = &viewport,
                                            .pRasterizationState = &raster,
                                            .pMultisampleState = &samples,
                                            .pDepthStencilState = &depth,
                                            .pColorBlendState = &blend,
                                            .pDynamicState = &dynamic,
                                            .layout = layout,
                                            .renderPass = vulkan.renderPass};
    VkPipeline pipeline = VK_NULL_HANDLE;
    check(vkCreateGraphicsPipelines(vulkan.device, VK_NULL_HANDLE, 1, &info, nullptr, &pipeline));
    easel::atVulkanShutdown([device = vulkan.device, pipeline] { vkDestroyPipeline(device, pipeline, nullptr); });
    return pipeline;
}

class RawVulkan : public easel::VulkanGraphicsApp {
    void setupScene(easel::Scene& scene) override {
        const easel::VulkanContext vulkan = easel::vulkanContext();
        const VkPushConstantRange matrix{VK_SHADER_STAGE_VERTEX_BIT, 0, sizeof(glm::mat4)};
        const VkPipelineLayoutCreateInfo info{.sType = VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO,
                                              .pushConstantRangeCount = 1,
                                              .pPushConstantRanges = &matrix};
        check(vkCreatePipelineLayout(vulkan.device, &info, nullptr, &layout_));
        easel::atVulkanShutdown([this, device = vulkan.device] { vkDestroyPipelineLayout(device, layout_, nullptr); });
        pipeline_ = makePipeline(vulkan, layout_);
        scene.add("ring", easel::Mesh::torus(96)).transform =
            glm::rotate(0.4f, glm::vec3{1, 0, 0}) * glm::scale(glm::vec3{3.6f, 1.5f, 3.6f});
    }

    void draw(easel::Canvas& canvas, const easel::Scene& scene, const easel::Frame& frame) override {
        const float aspect = static_cast<float>(frame.size.x) / static_cast<float>(frame.size.y);
        const glm::mat4 matrix = scene.camera.projectionMatrix(aspect) * scene.camera.viewMatrix() *
                                 glm::rotate(frame.time, glm::vec3{0, 1, 0});
        easel::recordInPass(canvas, [this, matrix](VkCommandBuffer commands) {
            vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline_);
            vkCmdPushConstants(commands, layout_, VK_SHADER_STAGE_VERTEX_BIT, 0, sizeof matrix, &matrix);
            vkCmdDraw(commands, 3, 1, 0, 0);
        });
        canvas.draw(scene);
    }

    VkPipelineLayout layout_ = VK_NULL_HANDLE;
    VkPipeline pipeline_ = VK_NULL_HANDLE;
};

int main(int argc, char** argv) { return RawVulkan{}.run(argc, argv); }
