#include "render/material_sets.h"

#include "render/shader_data.h"

#include <algorithm>
#include <cstring>

namespace easel {
namespace {

gpu::SetLayout makeLayout(VkDevice device) {
    std::vector<VkDescriptorSetLayoutBinding> bindings{
        {0, VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, 1, VK_SHADER_STAGE_FRAGMENT_BIT}};
    for (std::uint32_t slot = 0; slot < textureBindingCount; ++slot) {
        bindings.push_back({slot + 1, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, 1, VK_SHADER_STAGE_FRAGMENT_BIT});
    }
    return {device, bindings};
}

}  // namespace

MaterialSets::MaterialSets(GpuContext& context, TextureStore& textures)
    : context_(context), textures_(textures), layout_(makeLayout(context.device)) {}

VkDescriptorSet MaterialSets::get(const Material& material, const Look& look) {
    if (!look.usesTextures() && untextured_) return untextured_;
    static const Texture none;
    Textures textures{};
    std::array<const TextureState*, textureSlotCount> key{};
    std::array<BoundTexture, textureBindingCount> bound;
    for (std::size_t binding = 0; binding < textureBindingCount; ++binding) {
        const std::size_t slot =
            binding == SpecularSlot && look.has(MetallicRoughnessSlot) ? std::size_t{MetallicRoughnessSlot} : binding;
        textures[binding] = look.has(slot) ? &textureIn(material, slot) : &none;
        key[slot] = Internals::state(*textures[binding]).get();
        bound[binding] = textures_.get(*textures[binding], slot < OpacitySlot ? Reading::Color : Reading::Data);
    }
    Entry& entry = entries_[key];
    if (entry.bound != bound) {
        // A frame in flight may be reading the old set, so it is replaced, not rewritten.
        if (entry.set) context_.retirement.add(entry);
        entry.bound = bound;
        fill(entry, textures);
    }
    if (!look.usesTextures()) untextured_ = entry.set.get();
    return entry.set.get();
}

void MaterialSets::fill(Entry& entry, const Textures& textures) {
    entry.set = layout_.allocate();
    TextureMappings mappings;
    for (std::size_t slot = 0; slot < textureBindingCount; ++slot) {
        const Texture& texture = *textures[slot];
        if (texture) entry.owners.push_back(Internals::state(texture));
        const glm::mat3 rows = glm::transpose(texture.settings().transform);
        mappings[2 * slot] = {rows[0], texture.settings().secondTexCoords ? 1 : 0};
        mappings[2 * slot + 1] = {rows[1], 0};
        gpu::bindImage(context_.device, {entry.set.get(), static_cast<std::uint32_t>(slot + 1)}, entry.bound[slot].view,
                       entry.bound[slot].sampler);
    }
    entry.mappings = {context_.device, sizeof mappings, VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT, gpu::MemoryUse::CpuToGpu,
                      "texture mappings"};
    std::memcpy(entry.mappings.memory.mapped(), mappings.data(), sizeof mappings);
    entry.mappings.memory.flush();
    gpu::bindBuffer(context_.device, {entry.set.get(), 0}, VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
                    {entry.mappings.handle, 0, VK_WHOLE_SIZE});
}

void MaterialSets::sweep() {
    for (auto entry = entries_.begin(); entry != entries_.end();) {
        const auto& owners = entry->second.owners;
        const bool gone = std::any_of(owners.begin(), owners.end(), [](const auto& owner) { return owner.expired(); });
        if (gone) context_.retirement.add(entry->second);
        entry = gone ? entries_.erase(entry) : std::next(entry);
    }
}

}  // namespace easel
