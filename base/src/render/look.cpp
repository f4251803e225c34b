#include "render/look.h"

#include "core/log.h"
#include "shader/program.h"

namespace easel {
namespace {

const ImageState& pixelsOf(const Texture& texture) { return Internals::state(texture)->pixels->decoded(); }

Layer layerOf(const Material& material, const MeshState& mesh, Layer held) {
    const Layer layer = easel::layerOf(material, held);
    const bool needsNormals = layer == Layer::BlinnPhong || layer == Layer::TexturedShaded || layer == Layer::Normals ||
                              layer == Layer::Facing || layer == Layer::Pbr;
    return needsNormals && mesh.data.normals.empty() ? Layer::Unlit : layer;
}

void addTextures(Look& look, const Material& material) {
    for (std::size_t slot = 0; slot < textureSlotCount; ++slot) {
        const Texture& texture = textureIn(material, slot);
        if (!texture || !shows(look.layer, material, slot)) continue;
        if (!pixelsOf(texture).otherFaces.empty()) {
            warnOnce("a cube map is a material's texture, and is ignored; give it to a samplerCube with material.set");
            continue;
        }
        // A checker marks a missing colour; as normals or opacity it would only confuse.
        if (slot == ColorSlot || !pixelsOf(texture).isStandIn) look.add(slot);
    }
    if (look.has(OpacitySlot) && pixelsOf(material.opacityTexture).alpha() != AlphaContent::Opaque)
        look.add(OpacityInAlpha);
}

AlphaMode alphaModeOf(const Look& look, const Material& material, const MeshState& mesh) {
    if (material.alphaMode != AlphaMode::Auto) return material.alphaMode;
    AlphaContent most = look.has(ColorSlot) ? pixelsOf(material.texture).alpha() : AlphaContent::Opaque;
    if (look.has(OpacitySlot)) {
        const ImageState& map = pixelsOf(material.opacityTexture);
        most = std::max(most, look.has(OpacityInAlpha) ? map.alpha() : map.brightness());
    }
    if (material.opacity < 1 || mesh.hasSeeThroughColors || most == AlphaContent::SeeThrough) return AlphaMode::Blend;
    return most == AlphaContent::CutOut ? AlphaMode::Mask : AlphaMode::Opaque;
}

void addAlpha(Look& look, const Material& material, const MeshState& mesh) {
    const AlphaMode mode = alphaModeOf(look, material, mesh);
    if (mode == AlphaMode::Mask) look.add(Masked);
    if (mode != AlphaMode::Blend) return;
    // The texture layer is there to show the texture, so only what is wholly clear is left out.
    look.add(look.layer == Layer::Texture ? Masked : Blended);
    look.alphaCutoff = 0.01f;
}

Look builtInLook(const Material& material, const MeshState& mesh, Layer held) {
    Look look{.layer = layerOf(material, mesh, held), .alphaCutoff = material.alphaCutoff};
    look.doubleSided = material.doubleSided || look.layer == Layer::Facing;
    const bool isShaded = look.layer == Layer::BlinnPhong || look.layer == Layer::TexturedShaded ||
                          look.layer == Layer::Unlit || look.layer == Layer::Pbr;
    if (!isShaded && look.layer != Layer::Texture) return look;

    if (held != Layer::BlinnPhong) addTextures(look, material);
    addAlpha(look, material, mesh);
    // Without its map, a glow that is meant for one spot would cover everything.
    if (material.emissiveTexture && !look.has(EmissiveSlot)) look.glows = false;
    if (isShaded && !mesh.data.colors.empty()) look.add(VertexColors);
    const bool lacksTexCoords = mesh.data.texCoords.empty() && mesh.data.texCoords2.empty();
    if (lacksTexCoords && look.layer == Layer::Texture) look.add(NoTexCoords);
    if (lacksTexCoords && look.has(ColorSlot) && !pixelsOf(material.texture).isStandIn) {
        warnOnce(
            "the texture \"{}\" is on a mesh that has no texture coordinates, so it shows as one colour; give the mesh "
            "texCoords, or unwrap the model and export it again",
            pixelsOf(material.texture).name);
    }
    if (look.layer == Layer::BlinnPhong) look.layer = Layer::TexturedShaded;  // the same shader, with no textures
    return look;
}

// Only holes matter to a shadow. What is see-through casts one where it is more than half there.
Look casterLook(const Material& material, const MeshState& mesh) {
    const Look seen = builtInLook(material, mesh, Layer::Unlit);
    Look look{.layer = Layer::Unlit, .alphaCutoff = seen.has(Blended) ? 0.5f : seen.alphaCutoff};
    constexpr std::uint32_t ofAlpha = 1U << ColorSlot | 1U << OpacitySlot | 1U << OpacityInAlpha | 1U << VertexColors;
    if (seen.has(Masked) || seen.has(Blended)) look.features = (seen.features & ofAlpha) | 1U << Masked;
    if (movesVertices(material)) look.shading = Shading::LayerOverStudent;
    return look;
}

}  // namespace

bool movesVertices(const Material& material) {
    const PipelineState* pipeline = Internals::state(material.pipeline).get();
    return pipeline && pipeline->program && pipeline->program->movesVertices;
}

Look lookOf(const Material& material, const MeshState& mesh, Layer held) {
    if (held == casterLayer) return casterLook(material, mesh);
    const PipelineState* pipeline = Internals::state(material.pipeline).get();
    if (!pipeline || held != Layer::Own) {
        Look look = builtInLook(material, mesh, held);
        if (pipeline && pipeline->program) look.shading = Shading::LayerOverStudent;
        // A geometry stage may turn a mesh without normals into faces.
        if (pipeline && pipeline->program && !pipeline->settings.geometry.empty() && look.layer == Layer::Unlit)
            look.layer = held;
        return look;
    }
    if (!pipeline->program) return brokenLook();
    Look look{.shading = Shading::Student, .doubleSided = material.doubleSided};
    if (material.texture && pixelsOf(material.texture).otherFaces.empty()) look.add(ColorSlot);
    if (pipeline->settings.blend != Blend::None) look.add(Blended);
    return look;
}

}  // namespace easel
