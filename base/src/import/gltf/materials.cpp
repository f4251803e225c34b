#include "import/gltf/materials.h"

#include "core/encodings.h"
#include "core/suggest.h"
#include "core/text.h"
#include "import/optional/optional_libraries.h"

namespace easel::gltf {
namespace {

Wrap wrapOf(int mode) {
    if (mode == TINYGLTF_TEXTURE_WRAP_CLAMP_TO_EDGE) return Wrap::Clamp;
    return mode == TINYGLTF_TEXTURE_WRAP_MIRRORED_REPEAT ? Wrap::Mirror : Wrap::Repeat;
}

Filter filterOf(int mode) {
    const bool isNearest = mode == TINYGLTF_TEXTURE_FILTER_NEAREST ||
                           mode == TINYGLTF_TEXTURE_FILTER_NEAREST_MIPMAP_NEAREST ||
                           mode == TINYGLTF_TEXTURE_FILTER_NEAREST_MIPMAP_LINEAR;
    return isNearest ? Filter::Nearest : Filter::Linear;
}

TextureSettings settingsOf(const tinygltf::Sampler& sampler) {
    return {.wrapU = wrapOf(sampler.wrapS),
            .wrapV = wrapOf(sampler.wrapT),
            .magnify = filterOf(sampler.magFilter),
            .minify = filterOf(sampler.minFilter),
            .mipmaps = sampler.minFilter != TINYGLTF_TEXTURE_FILTER_NEAREST &&
                       sampler.minFilter != TINYGLTF_TEXTURE_FILTER_LINEAR};
}

// KHR_texture_transform: scale, then rotate, then move.
glm::mat3 matrixOf(const tinygltf::Value& transform) {
    const glm::vec2 offset = vectorOr(member(transform, "offset"), glm::vec4{0});
    const glm::vec2 scale = vectorOr(member(transform, "scale"), glm::vec4{1});
    const double angle = numberOr(member(transform, "rotation"), 0);
    const double c = std::cos(angle), s = std::sin(angle);
    return {glm::vec3(c, -s, 0) * scale.x, glm::vec3(s, c, 0) * scale.y, glm::vec3(offset, 1)};
}

// With Blinn-Phong's nearest highlight, for the layers that use it.
void setSurface(Material& material, double metallic, double roughness) {
    material.metallic = static_cast<float>(std::clamp(metallic, 0.0, 1.0));
    material.roughness = static_cast<float>(std::clamp(roughness, 0.0, 1.0));
    const float smooth = 1 - material.roughness, alpha = std::max(material.roughness * material.roughness, 0.05f);
    material.specular = glm::mix(glm::vec3{0.4f}, material.diffuse, material.metallic) * smooth * smooth;
    material.shininess = std::clamp(2 / (alpha * alpha) - 2, 8.0f, 256.0f);
}

void setColor(Material& material, const glm::vec4& color) {
    material.diffuse = material.ambient = color;
    material.opacity = color.a;
}

}  // namespace

const Material& Materials::get(int index) {
    const auto known = materials_.find(index);
    if (known != materials_.end()) return known->second;
    return materials_[index] = index < 0 ? Material{.alphaMode = AlphaMode::Opaque}
                                         : convert(lookUp(document_.model.materials, index, "material"));
}

template <class TextureInfo>
Texture Materials::texture(const TextureInfo& info) {
    return texture(info.index, info.texCoord, extension(info.extensions, "KHR_texture_transform"));
}

void Materials::warnOfUndrawn() {
    for (const char* drawn : {"KHR_materials_unlit", "KHR_materials_emissive_strength"}) undrawn_.erase(drawn);
    if (undrawn_.empty()) return;
    context_.warnings.add(
        "its materials use {}, which Easel does not draw in full; export plain metallic-roughness ones, or write a "
        "shader",
        listNames({undrawn_.begin(), undrawn_.end()}));
}

Material Materials::convert(const tinygltf::Material& source) {
    Material material{.layer = Layer::Pbr};
    for (const auto& used : source.extensions) undrawn_.insert(shortened(used.first));
    const bool isLit = !source.extensions.contains("KHR_materials_unlit");
    if (const auto& old = extension(source.extensions, "KHR_materials_pbrSpecularGlossiness"); old.IsObject()) {
        const tinygltf::Value& info = member(old, "diffuseTexture");
        setColor(material, vectorOr(member(old, "diffuseFactor"), glm::vec4{1}));
        // Where a map holds the glossiness, its factor says little.
        const bool hasMap = member(old, "specularGlossinessTexture").IsObject();
        setSurface(material, 0, hasMap ? 0.6 : 1 - numberOr(member(old, "glossinessFactor"), 1));
        material.texture = texture(integerOr(member(info, "index"), -1), integerOr(member(info, "texCoord"), 0),
                                   member(member(info, "extensions"), "KHR_texture_transform"));
    } else {
        const tinygltf::PbrMetallicRoughness& pbr = source.pbrMetallicRoughness;
        setColor(material, vectorOr(pbr.baseColorFactor, glm::vec4{1}));
        setSurface(material, pbr.metallicFactor, pbr.roughnessFactor);
        material.texture = texture(pbr.baseColorTexture);
        if (isLit) material.metallicRoughnessTexture = texture(pbr.metallicRoughnessTexture);
    }
    material.alphaMode = source.alphaMode == "BLEND"  ? AlphaMode::Blend
                         : source.alphaMode == "MASK" ? AlphaMode::Mask
                                                      : AlphaMode::Opaque;
    material.alphaCutoff = static_cast<float>(std::clamp(source.alphaCutoff, 0.0, 2.0));
    material.doubleSided = source.doubleSided;
    if (!isLit) {
        material.layer = Layer::Unlit;
        return material;
    }
    const double strength =
        numberOr(member(extension(source.extensions, "KHR_materials_emissive_strength"), "emissiveStrength"), 1);
    material.emissive =
        vectorOr(source.emissiveFactor, glm::vec4{0}) * static_cast<float>(std::clamp(strength, 0.0, 1e6));
    material.emissiveTexture = texture(source.emissiveTexture);
    material.normalTexture = texture(source.normalTexture);
    material.occlusionTexture = texture(source.occlusionTexture);
    material.occlusionStrength = static_cast<float>(std::clamp(source.occlusionTexture.strength, 0.0, 1.0));
    material.bumpScale = static_cast<float>(std::clamp(source.normalTexture.scale, -1e6, 1e6));
    return material;
}

Texture Materials::texture(int index, int texCoord, const tinygltf::Value& transform) {
    if (index < 0) return {};
    const tinygltf::Texture& source = lookUp(document_.model.textures, index, "texture");
    TextureSettings settings;
    if (source.sampler >= 0) settings = settingsOf(lookUp(document_.model.samplers, source.sampler, "sampler"));
    settings.transform = matrixOf(transform);
    texCoord = integerOr(member(transform, "texCoord"), texCoord);
    settings.secondTexCoords = texCoord == 1;
    if (texCoord > 1) {
        context_.warnings.add(
            "a texture uses UV set {}, but Easel reads only sets 0 and 1, and took 0; remove spare UV maps", texCoord);
    }

    // The plain source is the fallback. Only without one is a format tried that may end as a stand-in.
    int chosen = hasWebp ? integerOr(member(extension(source.extensions, "EXT_texture_webp"), "source"), source.source)
                         : source.source;
    for (const auto& [name, alternative] : source.extensions) {
        if (chosen < 0) chosen = integerOr(member(alternative, "source"), -1);
    }
    return Internals::makeTexture(image(chosen), settings);
}

std::shared_ptr<ImageState> Materials::image(int index) {
    std::shared_ptr<ImageState>& known = images_[index];
    if (!known) known = loadImage(index);
    return known;
}

// One bad image does not spoil the model.
std::shared_ptr<ImageState> Materials::loadImage(int index) {
    std::string name = fmt::format("image {}", index);
    try {
        const ImageSource& source = lookUp(document_.images, index, "image");
        if (!source.name.empty()) name = shortened(source.name);
        if (source.bufferView >= 0) {
            std::shared_ptr<ImageState>& known = imagesByView_[source.bufferView];
            return known ? known : known = context_.textures.fromBytes(name, accessors_.view(source.bufferView));
        }
        if (source.uri.empty()) fail("it has neither a uri nor a bufferView; export the model again");
        if (!isDataUri(source.uri)) return context_.textures.fromFile(source.uri, {}, true);
        if (const auto bytes = decodeDataUri(source.uri)) return context_.textures.fromBytes(name, *bytes);
        fail("its data URI is damaged; export the model again");
    } catch (const Error& error) {
        return context_.textures.standIn(name, fmt::format("cannot be read: {}", error.what()));
    }
}

}  // namespace easel::gltf
