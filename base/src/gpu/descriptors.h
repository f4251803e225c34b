#pragma once

#include "gpu/device.h"

namespace easel::gpu {

/// A descriptor set. Dropping it hands it back to its layout for reuse, so the GPU must be done with it.
using DescriptorSet = std::shared_ptr<VkDescriptorSet_T>;

/// A descriptor set layout, and as many sets of it as are asked for.
class SetLayout {
public:
    SetLayout() = default;
    SetLayout(VkDevice device, std::vector<VkDescriptorSetLayoutBinding> bindings);

    VkDescriptorSetLayout handle() const { return state_->layout; }
    /// A set whose contents are undefined.
    DescriptorSet allocate() const;

private:
    struct State {
        VkDevice device;
        std::vector<VkDescriptorSetLayoutBinding> bindings;
        OwnedSetLayout layout;
        std::vector<OwnedDescriptorPool> pools{};
        std::vector<VkDescriptorSet> spare{};

        void addPool();
    };
    std::shared_ptr<State> state_;  // shared with the sets, which may outlive this
};

/// One descriptor of a set.
struct DescriptorPlace {
    VkDescriptorSet set;
    std::uint32_t binding;
    std::uint32_t element = 0;
};

/// Points a descriptor at a range of a buffer.
void bindBuffer(VkDevice device, const DescriptorPlace& place, VkDescriptorType type,
                const VkDescriptorBufferInfo& range);

/// Points a descriptor at an image that is ready for sampling. With no sampler, it is a storage image.
void bindImage(VkDevice device, const DescriptorPlace& place, VkImageView view, VkSampler sampler);

}  // namespace easel::gpu
