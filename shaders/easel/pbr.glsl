// For a fragment shader: physically based shading, and all of fragment.glsl. Normals and directions are unit vectors.
#ifndef EASEL_PBR_GLSL
#define EASEL_PBR_GLSL

#include "easel/fragment.glsl"
#include "easel/internal/pbr.glsl"

// glTF's metallic-roughness BRDF.
vec3 brdf(vec3 easelNormal, vec3 easelToLight, vec3 easelToViewer, vec3 easelBase, float easelMetallic, float easelRoughness) {
    return easelBrdf(easelNormal, easelToLight, easelToViewer, easelBase, easelMetallic, easelRoughness);
}

// The sky's light from a direction, as blurred as a surface of that roughness mirrors it.
vec3 skyAt(vec3 easelDirection, float easelRoughness) {
    return easelSkyAt(easelDirection, easelRoughness);
}

// The light that leaves a point of the world for the eye, from the lights, their shadows and the sky.
vec3 pbr(vec3 easelPoint, vec3 easelNormal, vec3 easelBase, float easelMetallic, float easelRoughness) {
    return easelPbr(easelPoint, easelNormal, easelBase, easelMetallic, easelRoughness, 1.0,
                    easelShadowsAt(easelPoint, easelNormal));
}

// The scene's exposure and tone mapping.
vec3 toneMap(vec3 easelLight) {
    return easelToneMap(easelLight);
}

#endif
