#pragma once

#include "gpu/descriptors.h"
#include "render/look.h"
#include "render/texture_store.h"

#include <map>

namespace easel {

/// Descriptor set 1: a material's textures. There is a set for each combination in use, so their number has no limit.
class MaterialSets {
public:
    MaterialSets(GpuContext& context, TextureStore& textures);

    VkDescriptorSetLayout layout() const { return layout_.handle(); }
    /// The set with those of a material's textures that `look` uses. The others are not even uploaded.
    VkDescriptorSet get(const Material& material, const Look& look);
    /// Frees the sets of textures that are gone.
    void sweep();

private:
    using Textures = std::array<const Texture*, textureBindingCount>;
    struct Entry {
        std::vector<std::weak_ptr<TextureState>> owners;
        std::array<BoundTexture, textureBindingCount> bound;
        gpu::Buffer mappings;
        gpu::DescriptorSet set;
    };

    void fill(Entry& entry, const Textures& textures);

    GpuContext& context_;
    TextureStore& textures_;
    gpu::SetLayout layout_;
    std::map<std::array<const TextureState*, textureSlotCount>, Entry> entries_;
    VkDescriptorSet untextured_ = VK_NULL_HANDLE;
};

}  // namespace easel
