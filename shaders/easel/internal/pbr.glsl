// glTF's metallic-roughness model (appendix B of its specification), under the lights and the sky.
#ifndef EASEL_INTERNAL_PBR_GLSL
#define EASEL_INTERNAL_PBR_GLSL

#include "easel/internal/shadows.glsl"
#include "easel/internal/sky.glsl"

const float easelPi = 3.14159265;

vec3 easelBrdf(vec3 normal, vec3 toLight, vec3 toEye, vec3 base, float metallic, float roughness) {
    vec3 halfway = easelQuickUnit(toLight + toEye);
    float nl = abs(dot(normal, toLight)), nv = abs(dot(normal, toEye)), nh = max(dot(normal, halfway), 0.0);
    float alpha = max(roughness * roughness, 0.002), alpha2 = alpha * alpha;  // At 0 a highlight has no size.
    vec3 across = cross(normal, halfway);  // Its square is 1 - nh * nh, with less rounding.
    float spread = dot(across, across) + nh * nh * alpha2;
    float distribution = alpha2 / (easelPi * spread * spread);
    float visibility = 0.5 / max(nv * sqrt(mix(nl * nl, 1.0, alpha2)) + nl * sqrt(mix(nv * nv, 1.0, alpha2)), 1e-6);
    float specular = distribution * visibility;
    float slant = max(1.0 - abs(dot(toEye, halfway)), 0.0), fresnel = slant * slant * slant * slant * slant;
    vec3 dielectric = mix(base / easelPi, vec3(specular), mix(0.04, 1.0, fresnel));
    return mix(dielectric, specular * mix(base, vec3(1.0), fresnel), metallic);
}

// Of an even sky, the specular part reflects f0 * x + y. The numbers come from shaders/fit_split_sum.py.
vec2 easelSplitSum(float nv, float roughness) {
    const mat4 scale = mat4(-0.7375, 4.8031, -4.1174, 1.0095, 5.5985, -27.6324, 42.4262, -19.9836, -5.4407, 40.8506,
                            -79.4381, 42.9207, 1.5226, -18.8173, 41.2848, -23.9775);
    const mat4 bias = mat4(1.6326, -4.0540, 2.7695, -0.3274, -5.4638, 21.6931, -27.7637, 11.5481, 6.5088, -35.8750,
                            56.3143, -27.0862, -2.6160, 18.2818, -31.6785, 16.1200);
    float s = sqrt(nv), r = roughness;
    vec4 byAngle = vec4(1.0, s, nv, nv * s), byRoughness = vec4(1.0, r, r * r, r * r * r);
    vec2 sums = max(vec2(dot(byAngle, scale * byRoughness), dot(byAngle, bias * byRoughness)), 0.0);
    return sums / max(sums.x + sums.y, 1.0);
}

// What one bounce loses on a rough surface comes back in further ones (Fdez-Aguera 2019), so white stays white.
vec3 easelFromSky(vec3 normal, vec3 toEye, vec3 base, float metallic, float roughness) {
    vec2 sums = easelSplitSum(min(abs(dot(normal, toEye)), 1.0), roughness);
    vec4 f0 = vec4(base, 0.04);  // a metal's, and a dielectric's
    vec4 once = f0 * sums.x + sums.y, average = mix(f0, vec4(1.0), 1.0 / 21.0);
    float lost = 1.0 - sums.x - sums.y;
    vec4 again = lost * once * average / max(1.0 - lost * average, 0.01);
    vec3 mirrored = easelSkyAt(reflect(-toEye, normal), roughness), around = easelSkyAt(normal, 1.0);
    vec3 dielectric = once.a * mirrored + (again.a + base * (1.0 - once.a - again.a)) * around;
    return mix(dielectric, once.rgb * mirrored + again.rgb * around, metallic);
}

// A light's colour of 1 makes a white, matte surface white, as in Blinn-Phong: it is pi lux.
vec3 easelPbr(vec3 position, vec3 normal, vec3 base, float metallic, float roughness, float occlusion, vec4 shadows) {
    metallic = clamp(metallic, 0.0, 1.0);
    roughness = clamp(roughness, 0.0, 1.0);
    vec3 toEye = easelToEye(position);
    vec3 sum = occlusion * easelFromSky(normal, toEye, base, metallic, roughness);
    for (int i = 0; i < easelPass.sceneLightCount; ++i) {
        vec3 toLight;
        vec3 color = easelLightAt(i, position, toLight) * easelUnshadowed(i, shadows);
        sum += easelPi * color * max(dot(normal, toLight), 0.0) * easelBrdf(normal, toLight, toEye, base, metallic, roughness);
    }
    return sum;
}

#endif
