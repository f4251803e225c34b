#include "ui/gui_renderer.h"

#include "shader/builtin_shaders.h"
#include "ui/imgui_versions.h"

#include <imgui.h>

#include <cstring>

namespace easel::ui {
namespace {

struct OverlayData {
    glm::vec3 depth;
    std::int32_t kind;
    glm::vec2 size;
};

std::optional<VkRect2D> scissorOf(const ImDrawCmd& command, glm::vec2 size) {
    const glm::ivec2 low = glm::clamp(glm::vec2(command.ClipRect.x, command.ClipRect.y), glm::vec2{0}, size);
    const glm::ivec2 high = glm::clamp(glm::vec2(command.ClipRect.z, command.ClipRect.w), glm::vec2{0}, size);
    if (high.x <= low.x || high.y <= low.y) return std::nullopt;
    const glm::uvec2 extent = high - low;
    return VkRect2D{{low.x, low.y}, {extent.x, extent.y}};
}

}  // namespace

GuiRenderer::GuiRenderer(Renderer& renderer)
    : renderer_(renderer),
      setLayout_(renderer.context().device,
                 {{0, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, 1, VK_SHADER_STAGE_FRAGMENT_BIT}}),
      layout_(gpu::makePipelineLayout(renderer.context().device, {setLayout_.handle()}, sizeof(OverlayData))) {}

GuiRenderer::~GuiRenderer() { renderer_.context().device.waitIdle(); }

void GuiRenderer::makePipeline(const gpu::PassTarget& target, bool encodesSrgb) {
    GpuContext& context = renderer_.context();
    pipeline_ = gpu::makePipeline(context.device, context.pipelineCache,
                                  {.layout = layout_,
                                   .renderPass = target.pass,
                                   .stages = {{VK_SHADER_STAGE_VERTEX_BIT, spirv::overlayVertex},
                                              {VK_SHADER_STAGE_FRAGMENT_BIT, spirv::overlayFragment}},
                                   .constants = {encodesSrgb ? VK_TRUE : VK_FALSE},
                                   .vertexBindings = {{0, sizeof(ImDrawVert), VK_VERTEX_INPUT_RATE_VERTEX}},
                                   .vertexAttributes = {{0, 0, VK_FORMAT_R32G32_SFLOAT, offsetof(ImDrawVert, pos)},
                                                        {1, 0, VK_FORMAT_R32G32_SFLOAT, offsetof(ImDrawVert, uv)},
                                                        {2, 0, VK_FORMAT_R8G8B8A8_UNORM, offsetof(ImDrawVert, col)}},
                                   .blending = gpu::Blending::Alpha});
    context.device.setName(VK_OBJECT_TYPE_PIPELINE, pipeline_, "inspector");
}

void GuiRenderer::bindGeometry(VkCommandBuffer commands, Slot& slot) {
    const ImDrawData& data = *ImGui::GetDrawData();
    const VkDeviceSize start = 0, vertexBytes = data.TotalVtxCount * sizeof(ImDrawVert);
    const VkDeviceSize size = vertexBytes + data.TotalIdxCount * sizeof(ImDrawIdx);
    if (size > slot.geometry.size) {
        slot.geometry = {renderer_.context().device, 2 * size,
                         VK_BUFFER_USAGE_VERTEX_BUFFER_BIT | VK_BUFFER_USAGE_INDEX_BUFFER_BIT, gpu::MemoryUse::CpuToGpu,
                         "inspector"};
    }
    std::byte *vertices = slot.geometry.memory.mapped(), *indices = vertices + vertexBytes;
    for (int i = 0; i < listCount(data); ++i) {
        const ImDrawList& list = *data.CmdLists[i];
        if (list.IdxBuffer.empty()) continue;
        std::memcpy(vertices, list.VtxBuffer.Data, list.VtxBuffer.size_in_bytes());
        std::memcpy(indices, list.IdxBuffer.Data, list.IdxBuffer.size_in_bytes());
        vertices += list.VtxBuffer.size_in_bytes();
        indices += list.IdxBuffer.size_in_bytes();
    }
    slot.geometry.memory.flush();
    vkCmdBindVertexBuffers(commands, 0, 1, slot.geometry.handle.address(), &start);
    vkCmdBindIndexBuffer(commands, slot.geometry.handle, vertexBytes,
                         sizeof(ImDrawIdx) == 2 ? VK_INDEX_TYPE_UINT16 : VK_INDEX_TYPE_UINT32);
}

void GuiRenderer::makeSets(Slot& slot) {
    slot.sets.clear();
    for (const Picture& picture : pictures) {
        const BoundTexture bound = renderer_.textures().get(picture.texture, Reading::Preview);
        gpu::bindImage(renderer_.context().device, {slot.sets.emplace_back(setLayout_.allocate()).get(), 0}, bound.view,
                       bound.sampler);
    }
}

void GuiRenderer::record(VkCommandBuffer commands, const gpu::PassTarget& target, bool encodesSrgb, std::size_t slot) {
    const ImDrawData& data = *ImGui::GetDrawData();
    if (data.TotalIdxCount == 0) return;
    if (!pipeline_) makePipeline(target, encodesSrgb);
    makeSets(slots_[slot]);
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline_);
    bindGeometry(commands, slots_[slot]);

    const glm::vec2 size(target.size.width, target.size.height);
    std::uint32_t firstVertex = 0, firstIndex = 0;
    for (int i = 0; i < listCount(data); ++i) {
        const ImDrawList& list = *data.CmdLists[i];
        for (const ImDrawCmd& command : list.CmdBuffer) {
            const std::optional<VkRect2D> scissor = scissorOf(command, size);
            if (!scissor || command.ElemCount == 0) continue;
            const std::size_t index = (std::size_t)command.GetTexID() - 1;  // a pointer or a number, by ImGui's version
            const OverlayData pushed{pictures[index].depth, pictures[index].kind, size};
            VkDescriptorSet set = slots_[slot].sets[index].get();
            vkCmdSetScissor(commands, 0, 1, &*scissor);
            vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_GRAPHICS, layout_, 0, 1, &set, 0, nullptr);
            vkCmdPushConstants(commands, layout_, gpu::pushConstantStages, 0, sizeof pushed, &pushed);
            vkCmdDrawIndexed(commands, command.ElemCount, 1, firstIndex + command.IdxOffset,
                             static_cast<std::int32_t>(firstVertex + command.VtxOffset), 0);
        }
        firstVertex += list.VtxBuffer.Size;
        firstIndex += list.IdxBuffer.Size;
    }
}

}  // namespace easel::ui
