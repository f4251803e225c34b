#pragma once

#include "gpu/descriptors.h"
#include "gpu/resources.h"
#include "render/lighting_maps.h"
#include "render/shader_data.h"

namespace easel {

/// Descriptor set 0: what the CPU writes anew for each frame. There is one of these per frame in flight.
class FrameData {
public:
    /// The layout that all share.
    static gpu::SetLayout makeLayout(VkDevice device);

    FrameData(gpu::Device& device, const gpu::SetLayout& layout);

    /// Makes room. The GPU must be done with the frame that used this last.
    void reserve(std::size_t passCount, std::size_t instanceCount);
    /// Says where the sky and the shadow maps are. The same holds.
    void bind(const LightingImages& images);
    /// Stores a pass's data, and returns the dynamic offset that selects it.
    std::uint32_t writePass(std::size_t index, const PassData& data);
    /// Where to store the instances.
    InstanceData* instances() const { return reinterpret_cast<InstanceData*>(instances_.memory.mapped()); }
    /// Makes it all visible to the GPU.
    void flush() const;

    VkBuffer instanceBuffer() const { return instances_.handle; }
    VkDescriptorSet set() const { return set_.get(); }
    /// The same without the shadow maps, for drawing them.
    VkDescriptorSet setForCasters() const { return casterSet_.get(); }

private:
    gpu::Device& device_;
    VkDeviceSize passStride_;
    gpu::Buffer passes_, instances_;
    gpu::DescriptorSet set_, casterSet_;
};

}  // namespace easel
