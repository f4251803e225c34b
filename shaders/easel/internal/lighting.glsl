#ifndef EASEL_LIGHTING_GLSL
#define EASEL_LIGHTING_GLSL

#include "easel/internal/pass.glsl"

// normalize, without NaN for a zero vector, and without overflow for the normals of a very small or large model.
vec3 easelUnit(vec3 vector) {
    vector /= max(max(abs(vector.x), abs(vector.y)), max(abs(vector.z), 1e-30));
    return vector * inversesqrt(max(dot(vector, vector), 1e-30));
}

// The same at less cost, for lengths from 1e-18 to 1e18.
vec3 easelQuickUnit(vec3 vector) {
    return vector * inversesqrt(max(dot(vector, vector), 1e-37));
}

vec3 easelToEye(vec3 position) {
    return easelQuickUnit(easelPass.eye.xyz - position * easelPass.eye.w);
}

// The colour of light i where it reaches `position`, and the way back to it.
vec3 easelLightAt(int i, vec3 position, out vec3 toLight) {
    vec3 offset = easelPass.lights[i].position.xyz - position * easelPass.lights[i].position.w;
    float d = max(length(offset), 1e-18);
    toLight = offset / d;
    vec2 cone = easelPass.lights[i].cone.xy;
    float spot = smoothstep(0.0, 1.0, dot(-toLight, easelPass.lights[i].axis.xyz) * cone.x + cone.y);
    float divisor = dot(easelPass.lights[i].attenuation.xyz, vec3(1.0, d, d * d));
    float share = min(d * easelPass.lights[i].attenuation.w, 1.0);  // of its range
    return easelPass.lights[i].color.rgb * (spot * (1.0 - share * share * share * share) / max(divisor, 1e-18));
}

// Light i's part of what easelShadowsAt gives; 1 if it casts no shadows.
float easelUnshadowed(int i, vec4 shadows) {
    return 1.0 - dot(1.0 - shadows, vec4(equal(vec4(easelPass.lights[i].cone.z), vec4(1.0, 2.0, 3.0, 4.0))));
}

// What one light adds to Blinn-Phong shading, for each unit of its colour.
vec3 easelReflected(vec3 normal, vec3 toLight, vec3 toEye, vec3 diffuse, vec3 specular, float shininess) {
    float facing = dot(normal, toLight);
    float highlight = pow(max(dot(normal, normalize(toLight + toEye)), 1e-6), shininess);
    return facing > 0.0 ? diffuse * facing + specular * highlight : vec3(0.0);
}

// The diffuse and specular light from all the lights together.
vec3 easelBlinnPhong(vec3 position, vec3 normal, vec3 diffuse, vec3 specular, float shininess, vec4 shadows) {
    vec3 toEye = easelToEye(position);
    vec3 sum = vec3(0.0);
    for (int i = 0; i < easelPass.lightCount; ++i) {
        vec3 toLight;
        vec3 color = easelLightAt(i, position, toLight) * easelUnshadowed(i, shadows);
        sum += color * easelReflected(normal, toLight, toEye, diffuse, specular, shininess);
    }
    return sum;
}

#endif
