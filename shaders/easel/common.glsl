// The camera, the lights and the time, for any stage. A name that your shader declares itself takes the place of ours.
#ifndef EASEL_COMMON_GLSL
#define EASEL_COMMON_GLSL

#include "easel/internal/lighting.glsl"

mat4 viewMatrix = easelPass.view;
mat4 projectionMatrix = easelPass.projection;
vec3 cameraPosition = easelPass.cameraPosition.xyz;
vec2 resolution = easelPass.size;  // of what is being drawn into, in pixels
float time = easelPass.time;
vec3 ambientLight = easelPass.ambient.rgb;
int lightCount = easelPass.lightCount;  // at least 1: a scene with no light has a headlight

// The colour of light `index` where it reaches a point of the world, and the unit vector from there to the light.
vec3 lightAt(int easelIndex, vec3 easelPoint, out vec3 easelToLight) {
    return easelLightAt(easelIndex, easelPoint, easelToLight);
}

// Where a position in clip space lands in a render target: texture coordinates in xy, and depth in z.
vec3 clipToTexture(vec4 easelClip) {
    return easelClip.xyz / easelClip.w * vec3(0.5, -0.5, 1.0) + vec3(0.5, 0.5, 0.0);
}

#endif
