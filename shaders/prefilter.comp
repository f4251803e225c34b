// One level of the sky's cube: the panorama as a surface of some roughness mirrors it, seen head on.
#version 450
#extension GL_GOOGLE_include_directive : require

#include "easel/internal/panorama.glsl"

layout(local_size_x = 8, local_size_y = 8) in;
layout(set = 0, binding = 0) uniform sampler2D panorama;
layout(set = 0, binding = 1, rgba16f) uniform writeonly imageCube level;
layout(push_constant) uniform Filter {
    float roughness;
    int samples;
    int side;
};

const float pi = 3.14159265;

// As cubeDirection in base/src/scene/daylight.cpp.
vec3 directionOf(ivec3 texel) {
    vec2 p = (vec2(texel.xy) + 0.5) / float(side) * 2.0 - 1.0;
    float s = texel.z % 2 == 0 ? 1.0 : -1.0;
    return normalize(texel.z < 2 ? vec3(s, -p.y, -s * p.x) : texel.z < 4 ? vec3(p.x, s, s * p.y) : vec3(s * p.x, -p.y, s));
}

void main() {
    ivec3 texel = ivec3(gl_GlobalInvocationID);
    vec3 n = directionOf(texel), x = normalize(cross(abs(n.y) < 0.9 ? vec3(0, 1, 0) : vec3(1, 0, 0), n)), y = cross(n, x);
    vec2 size = vec2(textureSize(panorama, 0));
    float alpha2 = max(roughness * roughness * roughness * roughness, 1e-8);
    float pixelAngle = 2.0 * pi * pi / (size.x * size.y), texelAngle = 2.0 / float(side * side);
    vec4 sum = vec4(0.0);
    for (int i = 0; i < samples; ++i) {
        // Halfway vectors on a golden spiral, as dense as GGX's distribution.
        float u = (float(i) + 0.5) / float(samples), turn = 2.0 * pi * fract(0.618034 * float(i));
        float nh2 = (1.0 - u) / (1.0 - u + alpha2 * u), nl = 2.0 * nh2 - 1.0;
        vec3 l = nl * n + sqrt(max(1.0 - nl * nl, 0.0)) * (cos(turn) * x + sin(turn) * y);
        // A mipmap that is as coarse as the samples are sparse, so that a small sun leaves no speckles.
        float spread = 1.0 - nh2 + nh2 * alpha2, sampleAngle = 4.0 * pi * spread * spread / (alpha2 * float(samples));
        float lod = 0.5 * log2(max(4.0 * sampleAngle, texelAngle) / pixelAngle);
        sum += max(nl, 0.0) * vec4(textureLod(panorama, easelInPanorama(l), lod).rgb, 1.0);
    }
    imageStore(level, texel, vec4(min(sum.rgb / sum.a, 65504.0), 1.0));
}
