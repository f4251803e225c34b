#include "gpu/render_passes.h"

#include "gpu/resources.h"

#include <algorithm>

namespace easel::gpu {
namespace {

VkAttachmentDescription describe(VkFormat format, VkSampleCountFlagBits samples, bool keep, VkImageLayout finalLayout) {
    return {
        .format = format,
        .samples = samples,
        .loadOp = VK_ATTACHMENT_LOAD_OP_CLEAR,
        .storeOp = keep ? VK_ATTACHMENT_STORE_OP_STORE : VK_ATTACHMENT_STORE_OP_DONT_CARE,
        .stencilLoadOp = hasStencil(format) ? VK_ATTACHMENT_LOAD_OP_CLEAR : VK_ATTACHMENT_LOAD_OP_DONT_CARE,
        .stencilStoreOp = hasStencil(format) && keep ? VK_ATTACHMENT_STORE_OP_STORE : VK_ATTACHMENT_STORE_OP_DONT_CARE,
        .finalLayout = finalLayout};
}

std::array<VkSubpassDependency, 2> dependencies() {
    constexpr VkPipelineStageFlags drawing = VK_PIPELINE_STAGE_COLOR_ATTACHMENT_OUTPUT_BIT |
                                             VK_PIPELINE_STAGE_EARLY_FRAGMENT_TESTS_BIT |
                                             VK_PIPELINE_STAGE_LATE_FRAGMENT_TESTS_BIT;
    constexpr VkAccessFlags writes =
        VK_ACCESS_COLOR_ATTACHMENT_WRITE_BIT | VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_WRITE_BIT;
    constexpr VkAccessFlags reads = VK_ACCESS_COLOR_ATTACHMENT_READ_BIT | VK_ACCESS_DEPTH_STENCIL_ATTACHMENT_READ_BIT;
    return {{{VK_SUBPASS_EXTERNAL, 0, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, drawing, writes, writes | reads, 0},
             {0, VK_SUBPASS_EXTERNAL, drawing, VK_PIPELINE_STAGE_ALL_COMMANDS_BIT, writes,
              VK_ACCESS_SHADER_READ_BIT | writes | reads, 0}}};
}

}  // namespace

std::uint32_t PassFormat::colorCount() const {
    return static_cast<std::uint32_t>(std::find(colors.begin(), colors.end(), VK_FORMAT_UNDEFINED) - colors.begin());
}

OwnedRenderPass makeRenderPass(VkDevice device, const PassFormat& format) {
    const bool resolves = format.samples != VK_SAMPLE_COUNT_1_BIT, hasDepth = format.depth != VK_FORMAT_UNDEFINED;
    const VkImageLayout finished =
        format.presents ? VK_IMAGE_LAYOUT_PRESENT_SRC_KHR : VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL;
    const VkAttachmentReference depth{format.colorCount(), VK_IMAGE_LAYOUT_DEPTH_STENCIL_ATTACHMENT_OPTIMAL};
    const VkAttachmentReference resolved{hasDepth ? 2U : 1U, VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL};

    std::vector<VkAttachmentReference> colors;
    std::vector<VkAttachmentDescription> attachments;
    for (std::uint32_t i = 0; i < format.colorCount(); ++i) {
        colors.push_back({i, resolved.layout});
        attachments.push_back(
            describe(format.colors[i], format.samples, !resolves, resolves ? resolved.layout : finished));
    }
    if (hasDepth)
        attachments.push_back(
            describe(format.depth, format.samples, format.keepsDepth, format.keepsDepth ? finished : depth.layout));
    if (resolves) attachments.push_back(describe(format.colors[0], VK_SAMPLE_COUNT_1_BIT, true, finished));
    if (resolves || format.presents)
        attachments.back().loadOp = VK_ATTACHMENT_LOAD_OP_DONT_CARE;  // Every pixel is written.
    for (std::size_t i = 0; i < attachments.size() && !format.clears; ++i) {
        attachments[i].loadOp = VK_ATTACHMENT_LOAD_OP_LOAD;
        attachments[i].initialLayout = finished;
    }

    const VkSubpassDescription subpass{.colorAttachmentCount = countOf(colors),
                                       .pColorAttachments = colors.data(),
                                       .pResolveAttachments = resolves ? &resolved : nullptr,
                                       .pDepthStencilAttachment = hasDepth ? &depth : nullptr};
    const auto order = dependencies();
    const VkRenderPassCreateInfo info{.sType = VK_STRUCTURE_TYPE_RENDER_PASS_CREATE_INFO,
                                      .attachmentCount = countOf(attachments),
                                      .pAttachments = attachments.data(),
                                      .subpassCount = 1,
                                      .pSubpasses = &subpass,
                                      .dependencyCount = countOf(order),
                                      .pDependencies = order.data()};
    return {device, vkCreateRenderPass, info, "make a render pass"};
}

OwnedFramebuffer makeFramebuffer(VkDevice device, VkRenderPass pass, const std::vector<VkImageView>& views,
                                 VkExtent2D size) {
    const VkFramebufferCreateInfo info{.sType = VK_STRUCTURE_TYPE_FRAMEBUFFER_CREATE_INFO,
                                       .renderPass = pass,
                                       .attachmentCount = countOf(views),
                                       .pAttachments = views.data(),
                                       .width = size.width,
                                       .height = size.height,
                                       .layers = 1};
    return {device, vkCreateFramebuffer, info, "make a framebuffer"};
}

void beginPass(VkCommandBuffer commands, const PassTarget& target, const VkClearColorValue& background,
               VkSubpassContents contents) {
    std::array<VkClearValue, maxColors + 1> clears{};
    clears.fill({.color = background});
    clears[target.format.colorCount()].depthStencil = {1, 0};
    const VkRenderPassBeginInfo info{.sType = VK_STRUCTURE_TYPE_RENDER_PASS_BEGIN_INFO,
                                     .renderPass = target.pass,
                                     .framebuffer = target.framebuffer,
                                     .renderArea = target.area.value_or(VkRect2D{{0, 0}, target.size}),
                                     .clearValueCount = countOf(clears),
                                     .pClearValues = clears.data()};
    vkCmdBeginRenderPass(commands, &info, contents);
}

void setViewport(VkCommandBuffer commands, const PassTarget& target) {
    const VkRect2D all{{0, 0}, target.size}, view = target.viewport.value_or(all), area = target.area.value_or(all);
    const auto width = static_cast<float>(view.extent.width), height = static_cast<float>(view.extent.height);
    const VkViewport flipped{
        static_cast<float>(view.offset.x), static_cast<float>(view.offset.y) + height, width, -height, 0, 1};
    vkCmdSetViewport(commands, 0, 1, &flipped);
    vkCmdSetScissor(commands, 0, 1, &area);
}

}  // namespace easel::gpu
