// What shaders read, laid out byte for byte as shaders/easel/internal/ declares it.
#pragma once

#include "render/draw_list.h"

namespace easel {

/// The most lights that a scene can have.
constexpr std::size_t maxLights = 32;
/// The most of them that can cast shadows.
constexpr std::size_t maxShadows = 4;

/// A vertex. What a mesh lacks is zero, or white.
struct Vertex {
    glm::vec3 position;
    glm::vec3 normal;
    glm::vec2 texCoord;
    glm::vec4 color;
    glm::vec2 texCoord2;
    glm::i16vec4 tangent;  ///< From -32767 to 32767.
};

/// `EaselLight`.
struct LightData {
    glm::vec4 position, color, axis, attenuation, cone;
};

/// `EaselShadow`.
struct ShadowData {
    glm::mat4 toMap;
    glm::vec4 source, tile, texel;
};

/// `EaselPass`.
struct PassData {
    glm::mat4 view, projection, viewProjection, clipToWorld;
    glm::vec4 cameraPosition, eye, ambient;
    glm::vec2 depthRange, size;
    float time;
    std::int32_t lightCount;
    glm::vec2 origin;
    glm::vec4 sky;
    float exposure;
    std::int32_t toneMapping, sceneLightCount, shadowCount;
    ShadowData shadows[maxShadows];
    LightData lights[maxLights];
};

/// `EaselInstance`.
struct InstanceData {
    glm::mat4 model;
    std::uint32_t shape;
    std::uint32_t unused[3]{};
};

/// `EaselDraw`.
struct DrawData {
    glm::vec3 diffuse;
    float opacity;
    glm::vec3 specular;
    float shininess;
    glm::vec3 ambient;
    float alphaCutoff;
    glm::vec3 emissive;
    float bumpScale;
    float pointSize;
    std::uint32_t firstInstance, instanceStep, fullScreen;
    float metallic, roughness, occlusionStrength;
};

/// `Mappings`: from a mesh's texture coordinates to each texture's.
using TextureMappings = std::array<glm::vec4, 2 * textureBindingCount>;

/// The camera, the lights and the sky, with no shadows yet. A pass with no light gets a headlight.
PassData makePassData(const FrameRequests& requests, const PassRequest& pass, const DrawList& list, glm::vec2 size,
                      std::uint32_t skyLevels);

/// Stores the matrices of a list's instances, in its order.
void writeInstances(const PassRequest& pass, const DrawList& list, InstanceData* target);

/// Turns push constants into a question for `probeLayer`, about what is no nearer than `depth`. The answer is the
/// normal and `piece`; for piece 0, the texture coordinate, the depth, and 1 for a front face.
inline void askProbe(DrawData& data, std::size_t piece, float depth) {
    data.shininess = static_cast<float>(piece);
    data.alphaCutoff = depth;
}
/// A batch's push constants. `firstInstance` is that of its pass.
DrawData makeDrawData(const Material& material, const Batch& batch, std::uint32_t firstInstance);

}  // namespace easel
