// Layer::Pbr. It is apart from the other layers, so that a scene without it does not pay for compiling it.
#version 450
#extension GL_GOOGLE_include_directive : require

#include "easel/internal/pbr.glsl"
#include "easel/internal/surface.glsl"

layout(location = 0) in vec3 easelPosition;
layout(location = 1) in vec3 easelNormal;
layout(location = 2) in vec4 easelTexCoords;
layout(location = 3) in vec4 easelColor;
layout(location = 5) in vec4 easelTangent;

void main() {
    position = easelPosition;
    normal = easelNormal;
    texCoords = easelTexCoords;
    color = easelColor;
    tangent = easelTangent;

    vec4 base = textureColor() * (HAS(VertexColors) ? color : vec4(1.0));
    float metallic = easelDraw.metallic, roughness = easelDraw.roughness, occlusion = 1.0;
    if (HAS(MetallicRoughness)) {
        vec4 texel = texture(specularTexture, uvOf(Specular));
        metallic *= texel.b;
        roughness *= texel.g;
    }
    if (HAS(Occlusion)) occlusion = mix(1.0, texture(occlusionTexture, uvOf(Occlusion)).r, easelDraw.occlusionStrength);
    vec3 lit = easelPbr(position, shadingNormal(), base.rgb * easelDraw.diffuse, metallic, roughness, occlusion, shadows());
    finish(vec4(easelToneMap(glow() + lit), base.a * easelDraw.opacity));
}
