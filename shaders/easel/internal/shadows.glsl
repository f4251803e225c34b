#ifndef EASEL_SHADOWS_GLSL
#define EASEL_SHADOWS_GLSL

#include "easel/internal/lighting.glsl"

// A tile for each light that casts shadows.
layout(set = 0, binding = 3) uniform sampler2DShadow easelShadowMaps;

float easelShadowOf(int map, vec3 position, vec3 normal) {
    mat4 toMap = easelPass.shadows[map].toMap;
    vec4 source = easelPass.shadows[map].source, tile = easelPass.shadows[map].tile;
    vec3 toLight = easelQuickUnit(source.xyz - position * source.w);
    // The point steps off its surface by as much as the filter reaches. That goes by texels, so it suits any scale.
    float texel = easelPass.shadows[map].texel.x * (toMap * vec4(position, 1.0)).w, facing = dot(normal, toLight);
    vec3 away = normal * sign(facing) * 2.5 * sqrt(max(1.0 - facing * facing, 0.0));
    vec4 clip = toMap * vec4(position + texel * (away + toLight), 1.0);
    vec3 place = clip.xyz / clip.w * vec3(0.5, -0.5, 1.0) + vec3(0.5, 0.5, 0.0);
    float stride = easelPass.shadows[map].texel.y, sum = 0.0;
    for (int y = -1; y <= 1; ++y) {
        for (int x = -1; x <= 1; ++x) {
            vec2 tap = clamp(place.xy + stride * vec2(x, y), stride, 1.0 - stride);
            sum += textureLod(easelShadowMaps, vec3(tile.xy + tile.zw * tap, min(place.z, 1.0)), 0.0);
        }
    }
    return clip.w > 0.0 && all(lessThan(abs(place.xy - 0.5), vec2(0.5))) ? sum / 9.0 : 1.0;
}

// How much of each casting light reaches a point with a unit normal.
vec4 easelShadowsAt(vec3 position, vec3 normal) {
    vec4 shadows = vec4(1.0);
    for (int map = 0; map < easelPass.shadowCount; ++map) shadows[map] = easelShadowOf(map, position, normal);
    return shadows;
}

#endif
