// For a fragment shader: the material, and all of common.glsl.
#ifndef EASEL_FRAGMENT_GLSL
#define EASEL_FRAGMENT_GLSL

#include "easel/common.glsl"
#include "easel/internal/draw.glsl"

struct EaselMaterial {
    vec3 diffuse, specular, ambient, emissive;
    float shininess, opacity;
};
EaselMaterial material = EaselMaterial(easelDraw.diffuse, easelDraw.specular, easelDraw.ambient, easelDraw.emissive,
                                       easelDraw.shininess, easelDraw.opacity);

layout(set = 1, binding = 1) uniform sampler2D materialTexture;  // white if the material has none

// Easel's own shading of a point of the world with a unit normal. `tint` stands for the texture's colour.
vec3 blinnPhong(vec3 easelPoint, vec3 easelNormal, vec3 easelTint) {
    return easelDraw.emissive + easelTint * easelDraw.ambient * easelPass.ambient.rgb +
           easelBlinnPhong(easelPoint, easelNormal, easelTint * easelDraw.diffuse, easelDraw.specular,
                           easelDraw.shininess);
}

#endif
