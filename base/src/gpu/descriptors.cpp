#include "gpu/descriptors.h"

#include <algorithm>

namespace easel::gpu {

SetLayout::SetLayout(VkDevice device, std::vector<VkDescriptorSetLayoutBinding> bindings) {
    const VkDescriptorSetLayoutCreateInfo info{.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO,
                                               .bindingCount = countOf(bindings),
                                               .pBindings = bindings.data()};
    OwnedSetLayout layout(device, vkCreateDescriptorSetLayout, info, "make a descriptor set layout");
    state_ = std::make_shared<State>(State{device, std::move(bindings), std::move(layout)});
}

// A pool is emptied at once and its sets are never freed, so it can neither run out nor fragment.
void SetLayout::State::addPool() {
    const std::uint32_t setCount = 4U << std::min<std::size_t>(pools.size(), 8);
    std::vector<VkDescriptorPoolSize> sizes;
    sizes.reserve(bindings.size());
    for (const auto& binding : bindings) sizes.push_back({binding.descriptorType, binding.descriptorCount * setCount});
    if (sizes.empty()) sizes.push_back({VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, 1});  // A set may be empty, but not a pool.
    const VkDescriptorPoolCreateInfo poolInfo{.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO,
                                              .maxSets = setCount,
                                              .poolSizeCount = countOf(sizes),
                                              .pPoolSizes = sizes.data()};
    pools.emplace_back(device, vkCreateDescriptorPool, poolInfo, "make a descriptor pool");

    const std::vector<VkDescriptorSetLayout> layouts(setCount, layout);
    const VkDescriptorSetAllocateInfo info{.sType = VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO,
                                           .descriptorPool = pools.back(),
                                           .descriptorSetCount = setCount,
                                           .pSetLayouts = layouts.data()};
    std::vector<VkDescriptorSet> sets(setCount);
    check(vkAllocateDescriptorSets(device, &info, sets.data()), "make descriptor sets");
    spare = std::move(sets);
}

DescriptorSet SetLayout::allocate() const {
    if (state_->spare.empty()) state_->addPool();
    DescriptorSet set;
    set.layout_ = state_;
    set.set_ = state_->spare.back();
    state_->spare.pop_back();
    return set;
}

void bindBuffer(VkDevice device, const DescriptorPlace& place, VkDescriptorType type,
                const VkDescriptorBufferInfo& range) {
    const VkWriteDescriptorSet write{.sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
                                     .dstSet = place.set,
                                     .dstBinding = place.binding,
                                     .dstArrayElement = place.element,
                                     .descriptorCount = 1,
                                     .descriptorType = type,
                                     .pBufferInfo = &range};
    vkUpdateDescriptorSets(device, 1, &write, 0, nullptr);
}

void bindImage(VkDevice device, const DescriptorPlace& place, VkImageView view, VkSampler sampler) {
    const VkDescriptorImageInfo info{sampler, view,
                                     sampler ? VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL : VK_IMAGE_LAYOUT_GENERAL};
    const VkWriteDescriptorSet write{
        .sType = VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET,
        .dstSet = place.set,
        .dstBinding = place.binding,
        .dstArrayElement = place.element,
        .descriptorCount = 1,
        .descriptorType = sampler ? VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER : VK_DESCRIPTOR_TYPE_STORAGE_IMAGE,
        .pImageInfo = &info};
    vkUpdateDescriptorSets(device, 1, &write, 0, nullptr);
}

}  // namespace easel::gpu
