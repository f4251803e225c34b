// A material's textures as a list, and which of them each layer shows.
#pragma once

#include <easel/material.h>

namespace easel {

/// In the order of their bindings.
enum TextureSlot : std::uint32_t { ColorSlot, SpecularSlot, EmissiveSlot, OpacitySlot, NormalSlot, BumpSlot };
constexpr std::size_t textureSlotCount = 6;

/// The texture in a slot.
inline const Texture& textureIn(const Material& material, std::size_t slot) {
    static constexpr Texture Material::*members[textureSlotCount] = {
        &Material::texture,        &Material::specularTexture, &Material::emissiveTexture,
        &Material::opacityTexture, &Material::normalTexture,   &Material::bumpTexture};
    return material.*members[slot];
}

/// The layer that a material is drawn in while `held` is held.
inline Layer layerOf(const Material& material, Layer held) {
    const Layer layer = held == Layer::Own ? material.layer : held;
    return layer == Layer::Own ? Layer::TexturedShaded : layer;
}

/// Whether a layer reads the texture in a slot.
inline bool shows(Layer layer, std::size_t slot) {
    if (layer == Layer::TexturedShaded) return true;
    if (layer == Layer::Unlit && slot == EmissiveSlot) return true;
    return (layer == Layer::Texture || layer == Layer::Unlit) && (slot == ColorSlot || slot == OpacitySlot);
}

}  // namespace easel
