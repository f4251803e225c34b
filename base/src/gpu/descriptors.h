#pragma once

#include "gpu/device.h"

namespace easel::gpu {

class DescriptorSet;

/// A descriptor set layout, and as many sets of it as are asked for.
class SetLayout {
public:
    SetLayout() = default;
    SetLayout(VkDevice device, std::vector<VkDescriptorSetLayoutBinding> bindings);

    VkDescriptorSetLayout handle() const { return state_->layout; }
    /// A set whose contents are undefined.
    DescriptorSet allocate() const;

private:
    friend class DescriptorSet;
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

/// A descriptor set. Dropping it hands it back to its layout for reuse, so the GPU must be done with it.
class DescriptorSet {
public:
    DescriptorSet() = default;
    DescriptorSet(DescriptorSet&& other) noexcept = default;
    DescriptorSet& operator=(DescriptorSet&& other) noexcept {
        std::swap(layout_, other.layout_);
        std::swap(set_, other.set_);
        return *this;
    }
    ~DescriptorSet() {
        if (layout_) layout_->spare.push_back(set_);
    }

    VkDescriptorSet get() const { return layout_ ? set_ : VK_NULL_HANDLE; }
    explicit operator bool() const { return layout_ != nullptr; }

private:
    friend class SetLayout;
    std::shared_ptr<SetLayout::State> layout_;
    VkDescriptorSet set_ = VK_NULL_HANDLE;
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
