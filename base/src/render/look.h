// How a material is drawn in the layer that is being shown.
#pragma once

#include "scene/internals.h"
#include "scene/texture_slots.h"

#include <array>

namespace easel {

/// What the built-in shader has to do. A slot's number is a feature too: "read this texture".
enum Feature : std::uint32_t {
    OpacityInAlpha = textureSlotCount,
    Masked,
    Blended,
    NoTexCoords,
    VertexColors,
    Broken,
    OneSun,  ///< The only light is a directional one.
    Shadowed,
};

/// A layer of Easel's own, which gives the pixel probe its numbers.
constexpr auto probeLayer = static_cast<Layer>(100);
/// Two more: the sky as a background, and what a light sees of the shapes that cast its shadows.
constexpr auto skyLayer = static_cast<Layer>(101), casterLayer = static_cast<Layer>(102);

/// Whose shaders draw.
enum class Shading : std::uint8_t {
    BuiltIn,
    Student,
    LayerOverStudent,  ///< The student's stages up to the fragment, which is the built-in one.
};

/// A layer, and what of the material and the mesh it uses.
struct Look {
    Layer layer = Layer::TexturedShaded;
    std::uint32_t features = 0;
    Shading shading = Shading::BuiltIn;
    bool doubleSided = true;
    bool glows = true;
    float alphaCutoff = 0;

    bool operator==(const Look&) const = default;
    bool has(std::size_t feature) const { return (features >> feature & 1) != 0; }
    void add(std::size_t feature) { features |= 1U << feature; }
    bool usesTextures() const { return (features & ((1U << textureSlotCount) - 1)) != 0; }
};

/// The stripes that stand in for shaders which cannot be used.
inline Look brokenLook() { return {.features = 1U << Broken}; }

/// Whether a material's own shaders may draw a mesh elsewhere than its matrices put it.
bool movesVertices(const Material& material);

/// Decides it. `held` is the layer of the key that is held, or `Layer::Own`.
Look lookOf(const Material& material, const MeshState& mesh, Layer held);

}  // namespace easel
