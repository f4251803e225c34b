// The sky, and the way from its light to the screen's range.
#ifndef EASEL_SKY_GLSL
#define EASEL_SKY_GLSL

#include "easel/internal/pass.glsl"

// Each level is blurred for a higher roughness. The last, for 1, is also the light that a matte surface gets.
layout(set = 0, binding = 2) uniform samplerCube easelSkyMap;

// From a direction of the world to one of the unturned sky.
vec3 easelInSky(vec3 direction) {
    vec2 turn = easelPass.sky.yz;
    return vec3(turn.x * direction.x - turn.y * direction.z, direction.y, turn.y * direction.x + turn.x * direction.z);
}

vec3 easelSkyAt(vec3 direction, float roughness) {
    return easelPass.sky.x * textureLod(easelSkyMap, easelInSky(direction), roughness * easelPass.sky.w).rgb;
}

// The exposure, and then Khronos PBR Neutral.
vec3 easelToneMap(vec3 color) {
    color = max(color * easelPass.exposure, 0.0);
    const float f90 = 0.04, start = 0.8 - f90, desaturation = 0.15;
    float least = min(min(color.r, color.g), min(color.b, 2.0 * f90));
    vec3 lowered = color - (least - least * least / (4.0 * f90));
    float peak = max(max(lowered.r, lowered.g), max(lowered.b, start));
    float newPeak = 1.0 - (1.0 - start) * (1.0 - start) / (peak + 1.0 - 2.0 * start);
    vec3 mapped = mix(vec3(newPeak), lowered * (newPeak / peak), 1.0 / (desaturation * (peak - newPeak) + 1.0));
    return easelPass.toneMapping != 0 ? mapped : color;
}

#endif
