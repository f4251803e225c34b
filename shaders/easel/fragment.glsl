// For a fragment shader: the material, and all of common.glsl.
#ifndef EASEL_FRAGMENT_GLSL
#define EASEL_FRAGMENT_GLSL

#include "easel/common.glsl"
#include "easel/internal/draw.glsl"
#include "easel/internal/shadows.glsl"

struct EaselMaterial {
    vec3 diffuse, specular, ambient, emissive;
    float shininess, opacity, metallic, roughness;
};
EaselMaterial material = EaselMaterial(easelDraw.diffuse, easelDraw.specular, easelDraw.ambient, easelDraw.emissive,
                                       easelDraw.shininess, easelDraw.opacity, easelDraw.metallic, easelDraw.roughness);

layout(set = 1, binding = 1) uniform sampler2D materialTexture;  // white if the material has none

// How much of light `index` gets past the shadows to a point of the world with a unit normal: from 0 to 1.
float shadowAt(int easelIndex, vec3 easelPoint, vec3 easelNormal) {
    int easelMap = int(easelPass.lights[easelIndex].cone.z) - 1;
    return easelMap < 0 ? 1.0 : easelShadowOf(easelMap, easelPoint, easelNormal);
}

// Easel's own shading of a point of the world with a unit normal. `tint` stands for the texture's colour.
vec3 blinnPhong(vec3 easelPoint, vec3 easelNormal, vec3 easelTint) {
    return easelDraw.emissive + easelTint * easelDraw.ambient * easelPass.ambient.rgb +
           easelBlinnPhong(easelPoint, easelNormal, easelTint * easelDraw.diffuse, easelDraw.specular, easelDraw.shininess,
                           easelShadowsAt(easelPoint, easelNormal));
}

#endif
