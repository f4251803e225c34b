// What shaders read, laid out byte for byte as shaders/easel/internal/ declares it.
#pragma once

#include "render/draw_list.h"

namespace easel {

/// The most lights that a scene can have.
constexpr std::size_t maxLights = 32;

/// A vertex. What a mesh lacks is zero, or white.
struct Vertex {
    glm::vec3 position;
    glm::vec3 normal;
    glm::vec2 texCoord;
    glm::vec4 color;
    glm::vec2 texCoord2;
};

/// `EaselLight`.
struct LightData {
    glm::vec4 position, color, axis, attenuation, cone;
};

/// `EaselPass`.
struct PassData {
    glm::mat4 view, projection, viewProjection, clipToWorld;
    glm::vec4 cameraPosition, eye, ambient;
    glm::vec2 depthRange, size;
    float time;
    std::int32_t lightCount;
    glm::vec2 origin;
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
};

/// `Mappings`: from a mesh's texture coordinates to each texture's.
using TextureMappings = std::array<glm::vec4, 2 * textureSlotCount>;

/// The camera and the lights. A pass with no light gets a headlight.
PassData makePassData(const PassRequest& pass, const DrawList& list, glm::vec2 size, float time);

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
