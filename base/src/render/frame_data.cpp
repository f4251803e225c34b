#include "render/frame_data.h"

#include "core/log.h"
#include "core/numbers.h"

#include <cstring>

namespace easel {

gpu::SetLayout FrameData::makeLayout(VkDevice device) {
    return {device,
            {{0, VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC, 1, VK_SHADER_STAGE_ALL},
             {1, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, 1, VK_SHADER_STAGE_ALL_GRAPHICS},
             {2, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, 1, VK_SHADER_STAGE_FRAGMENT_BIT},
             {3, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, 1, VK_SHADER_STAGE_FRAGMENT_BIT}}};
}

FrameData::FrameData(gpu::Device& device, const gpu::SetLayout& layout)
    : device_(device),
      passStride_(alignUp(sizeof(PassData), device.limits().minUniformBufferOffsetAlignment)),
      set_(layout.allocate()),
      casterSet_(layout.allocate()) {}

void FrameData::bind(const LightingImages& images) {
    for (VkDescriptorSet each : {set(), setForCasters()}) {
        const BoundTexture& shadows = each == set() ? images.shadows : images.noShadows;
        gpu::bindImage(device_, {each, 2}, images.sky.view, images.sky.sampler);
        gpu::bindImage(device_, {each, 3}, shadows.view, shadows.sampler);
    }
}

void FrameData::reserve(std::size_t passCount, std::size_t instanceCount) {
    if (passCount * passStride_ > passes_.size) {
        passes_ = {device_, passCount * passStride_, VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT, gpu::MemoryUse::CpuToGpu,
                   "passes"};
        for (VkDescriptorSet each : {set(), setForCasters()})
            gpu::bindBuffer(device_, {each, 0}, VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER_DYNAMIC,
                            {passes_.handle, 0, sizeof(PassData)});
    }
    const VkDeviceSize needed = std::max<std::size_t>(instanceCount, 64) * sizeof(InstanceData);
    if (needed <= instances_.size) return;
    const VkDeviceSize most = device_.limits().maxStorageBufferRange;
    if (needed > most) {
        fail("{} shapes are in view, but this GPU can draw {} in a frame; merge small shapes into larger meshes",
             instanceCount, most / sizeof(InstanceData));
    }
    instances_ = {device_, std::min(needed + needed / 2, most),
                  VK_BUFFER_USAGE_STORAGE_BUFFER_BIT | VK_BUFFER_USAGE_VERTEX_BUFFER_BIT, gpu::MemoryUse::CpuToGpu,
                  "instances"};
    for (VkDescriptorSet each : {set(), setForCasters()})
        gpu::bindBuffer(device_, {each, 1}, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, {instances_.handle, 0, VK_WHOLE_SIZE});
}

std::uint32_t FrameData::writePass(std::size_t index, const PassData& data) {
    std::memcpy(passes_.memory.mapped() + index * passStride_, &data, sizeof data);
    return static_cast<std::uint32_t>(index * passStride_);
}

void FrameData::flush() const {
    passes_.memory.flush();
    instances_.memory.flush();
}

}  // namespace easel
