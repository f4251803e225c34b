#pragma once

#include <easel/pipeline.h>
#include <easel/uniforms.h>

namespace easel {

/// A way to shade a shape. The first nine are what the number keys show.
enum class Layer {
    BlinnPhong = 1,  ///< The material, lit, without its textures.
    Normals,         ///< The world-space normal as a colour.
    TexCoords,       ///< u as red, v as green.
    Texture,         ///< The colour texture alone; a checker where there is none.
    TexturedShaded,  ///< The textures, lit by Blinn-Phong.
    Own,             ///< Whatever each material asks for.
    Depth,           ///< From black for the nearest thing drawn to white for the farthest.
    Shapes,          ///< One colour per shape.
    Facing,          ///< Front faces blue, back faces red.
    Unlit,           ///< The diffuse colour times the texture, whatever the lights.
    Pbr,             ///< glTF's metallic-roughness model, lit by the lights and the sky. `diffuse` is the base colour.
};

/// What is done with alpha, which is `opacity` times the alpha of the textures and of the vertex colour.
enum class AlphaMode {
    Auto,    ///< One of the three below, judged from the material and the mesh.
    Opaque,  ///< Alpha is ignored.
    Mask,    ///< Holes where alpha is below `alphaCutoff`.
    Blend,   ///< See-through; such shapes are drawn last, from back to front.
};

/// What a surface looks like. It is a plain value: changing a copy changes nothing else. Colours are linear.
struct Material {
    glm::vec3 diffuse{0.8f};              ///< The colour under direct light.
    glm::vec3 specular{0.15f};            ///< The colour of highlights.
    glm::vec3 ambient{0.5f};              ///< The colour under the scene's ambient light.
    glm::vec3 emissive{0};                ///< Light of its own. It lights nothing else.
    float shininess = 32;                 ///< Higher makes highlights smaller.
    float opacity = 1;                    ///< 0 is invisible.
    Texture texture{};                    ///< Multiplies `diffuse` and `ambient`.
    Layer layer = Layer::TexturedShaded;  ///< How it is shaded while no number key is held.
    Pipeline pipeline{};                  ///< Your own shaders, in place of `layer`.

    AlphaMode alphaMode = AlphaMode::Auto;  ///< Opaque, cut out or see-through.
    float alphaCutoff = 0.5f;               ///< Where `AlphaMode::Mask` cuts.
    bool doubleSided = true;                ///< False leaves back faces undrawn.
    float pointSize = 3;                    ///< In pixels, for a mesh of points.

    Texture specularTexture{};  ///< Multiplies `specular`.
    Texture emissiveTexture{};  ///< Multiplies `emissive`.
    Texture opacityTexture{};   ///< Multiplies `opacity`, by its alpha if it has any, else by its brightness.
    Texture normalTexture{};    ///< Normals in tangent space, with green towards the top of the image.
    Texture bumpTexture{};      ///< Heights; brighter is higher.
    float bumpScale = 1;        ///< The strength of `normalTexture` and `bumpTexture`.

    float metallic = 0;                  ///< For `Layer::Pbr`, like the next four: 1 is bare metal.
    float roughness = 0.5f;              ///< From 0 for a mirror to 1.
    Texture metallicRoughnessTexture{};  ///< Its blue multiplies `metallic`, and its green `roughness`.
    Texture occlusionTexture{};          ///< Its red multiplies the light from the sky.
    float occlusionStrength = 1;         ///< 0 ignores that map.

    Uniforms uniforms{};  ///< What `set` has been given.

    /// Gives a value to a uniform of `pipeline`: a number, a GLM vector or matrix, a `Texture`, a `StorageBuffer`, or a
    /// vector or array of those. Name it as the shader would: "speed", "weights[2]", "lamps[0].color".
    template <class Value>
    Material& set(std::string_view name, const Value& value) {
        uniforms.set(name, value);
        return *this;
    }

    /// A colour that lights do not change.
    static Material unlit(const glm::vec3& color);
    /// A lit colour with no highlight, like chalk.
    static Material matte(const glm::vec3& color);
    /// A lit colour with a white highlight, like plastic.
    static Material shiny(const glm::vec3& color, float shininess = 64);

    /// A physically based surface.
    static Material pbr(const glm::vec3& color, float metallic, float roughness);

    /// Whether every field is the same.
    bool operator==(const Material& other) const = default;
};

}  // namespace easel
