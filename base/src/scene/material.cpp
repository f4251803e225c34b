#include <easel/material.h>

namespace easel {

Material Material::unlit(const glm::vec3& color) {
    Material material = matte(color);
    material.layer = Layer::Unlit;
    return material;
}

Material Material::matte(const glm::vec3& color) {
    return {.diffuse = color, .specular = glm::vec3{0}, .ambient = color};
}

Material Material::shiny(const glm::vec3& color, float shininess) {
    return {.diffuse = color, .specular = glm::vec3{0.5f}, .ambient = color, .shininess = shininess};
}

Material Material::pbr(const glm::vec3& color, float metallic, float roughness) {
    return {.diffuse = color, .ambient = color, .layer = Layer::Pbr, .metallic = metallic, .roughness = roughness};
}

}  // namespace easel
