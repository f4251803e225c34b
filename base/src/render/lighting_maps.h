#pragma once

#include "render/sky_store.h"

namespace easel {

/// The images that descriptor set 0 holds.
struct LightingImages {
    BoundTexture sky, shadows;
    BoundTexture noShadows;  ///< For the passes that draw the shadow maps, which must not read them.
    std::uint32_t skyLevels = 1;
};

/// Keeps the sky's cube and the shadow maps. Until a frame needs them, each is a single texel.
class LightingMaps {
public:
    LightingMaps(GpuContext& context, TextureStore& textures, TargetStore& targets)
        : context_(context), textures_(textures), targets_(targets), skies_(context, textures) {}

    /// Makes the image of the shadow maps at least this large. Call it before the next two.
    void reserveShadows(glm::ivec2 size);
    /// What a pass needs to draw into that image.
    gpu::PassTarget shadowTarget(bool clear) { return targets_.drawInto(Internals::state(shadows_), clear); }
    /// Brings `images` up to date. `sky` is null for a frame that reads none.
    void prepare(const Sky* sky);
    /// The last frame's.
    const LightingImages& images() const { return images_; }
    glm::ivec2 shadowSize() const { return Internals::state(shadows_)->settings.size; }
    /// Frees what belongs to panoramas that are gone.
    void sweep() { skies_.sweep(); }

private:
    BoundTexture bind(const RenderTarget& target);

    GpuContext& context_;
    TextureStore& textures_;
    TargetStore& targets_;
    SkyStore skies_;
    RenderTarget noShadows_{{.size = {1, 1}, .colors = {}}}, shadows_ = noShadows_;
    LightingImages images_;
};

}  // namespace easel
