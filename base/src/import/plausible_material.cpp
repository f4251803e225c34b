#include "import/plausible_material.h"

#include "scene/internals.h"

namespace easel {
namespace {

const ImageState* pixelsOf(const Texture& texture) {
    return texture ? Internals::state(texture)->pixels.get() : nullptr;
}

// A normal map averages to the lilac of (0, 0, 1); a height map is grey.
bool looksLikeNormalMap(const Image& image) {
    const auto bytes = image.bytes();
    const std::size_t step = 4 * (1 + bytes.size() / 1021);
    glm::vec3 sum{0};
    float count = 0;
    for (std::size_t at = 0; at < bytes.size(); at += step, ++count)
        sum += glm::vec3(bytes[at], bytes[at + 1], bytes[at + 2]);
    const glm::vec3 mean = sum / count;
    return mean.b > 170 && mean.b > std::max(mean.r, mean.g) + 15;
}

}  // namespace

void makePlausible(Material& material) {
    const glm::vec3 black{0}, white{1};
    if (material.texture && material.diffuse == black) material.diffuse = white;
    if (material.specularTexture && material.specular == black) material.specular = white;
    if (material.emissiveTexture && material.emissive == black) material.emissive = white;
    if (material.opacityTexture && material.opacity == 0) material.opacity = 1;
    // Black and white are what exporters write when they have no ambient colour.
    if (material.ambient == black || material.ambient == white) material.ambient = material.diffuse;
    // An exponent this low would light the whole surface evenly; it is how "rough" is written.
    if (material.shininess <= 1) material.specular = black;
    material.shininess = std::max(material.shininess, 1.0f);
    material.opacity = std::clamp(material.opacity, 0.0f, 1.0f);
    // Naming the colour image again means "use its alpha", which happens anyway.
    if (pixelsOf(material.opacityTexture) == pixelsOf(material.texture)) material.opacityTexture = {};
}

glm::mat3 flippedTransform(const glm::vec2& scale, const glm::vec2& offset) {
    return {{scale.x, 0, 0}, {0, scale.y, 0}, {offset.x, 1 - scale.y - offset.y, 1}};
}

void settleMaterials(MultiShapeObject& object, Warnings& warnings) {
    bool anyShows = false;
    for (Shape& shape : object) {
        Material& material = shape.material;
        anyShows = anyShows || (shape.mesh && material.opacity > 0);
        if (material.bumpTexture && looksLikeNormalMap(material.bumpTexture.image())) {
            if (!material.normalTexture) material.normalTexture = material.bumpTexture;
            material.bumpTexture = {};
        }
    }
    if (anyShows) return;
    warnings.add(
        "every material is fully transparent (opacity 0), so it is drawn opaque; in an MTL file, write \"d 1\"");
    for (Shape& shape : object) shape.material.opacity = 1;
}

}  // namespace easel
