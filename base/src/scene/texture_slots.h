// A material's textures as a list, and which of them each layer shows.
#pragma once

#include <easel/material.h>

namespace easel {

/// In the order of their bindings. The last is bound in place of the specular map, since no layer shows both.
enum TextureSlot : std::uint32_t {
    ColorSlot,
    SpecularSlot,
    EmissiveSlot,
    OpacitySlot,
    NormalSlot,
    BumpSlot,
    OcclusionSlot,
    MetallicRoughnessSlot,
};
constexpr std::size_t textureSlotCount = 8, textureBindingCount = 7;

/// The texture in a slot.
inline const Texture& textureIn(const Material& material, std::size_t slot) {
    static constexpr Texture Material::*members[textureSlotCount] = {
        &Material::texture,          &Material::specularTexture,         &Material::emissiveTexture,
        &Material::opacityTexture,   &Material::normalTexture,           &Material::bumpTexture,
        &Material::occlusionTexture, &Material::metallicRoughnessTexture};
    return material.*members[slot];
}

/// The layer that a material is drawn in while `held` is held.
inline Layer layerOf(const Material& material, Layer held) {
    const Layer layer = held == Layer::Own ? material.layer : held;
    return layer == Layer::Own ? Layer::TexturedShaded : layer;
}

/// Whether a layer reads a material's texture in a slot.
inline bool shows(Layer layer, const Material& material, std::size_t slot) {
    const bool isColor = slot == ColorSlot || slot == OpacitySlot;
    if (layer == Layer::Pbr) return slot != SpecularSlot;
    // The other maps of a physically based material were not made for Blinn-Phong.
    if (layer == Layer::TexturedShaded) return material.layer == Layer::Pbr ? isColor : slot <= BumpSlot;
    if (layer == Layer::Unlit) return isColor || slot == EmissiveSlot;
    return layer == Layer::Texture && isColor;
}

}  // namespace easel
