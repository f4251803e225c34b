// What is the same for every draw of a pass. The layout is that of PassData in base/src/render/shader_data.h.
#ifndef EASEL_PASS_GLSL
#define EASEL_PASS_GLSL

struct EaselLight {
    vec4 position;     // w is 0 for a directional light, and xyz then points towards it
    vec4 color;
    vec4 axis;         // of a spot's cone
    vec4 attenuation;  // constant, linear, quadratic, and 1 / range
    vec4 cone;         // the strength is cos(angle) * x + y; z is its shadow's number, counted from 1
};

struct EaselShadow {
    mat4 toMap;
    vec4 source;  // as a light's position
    vec4 tile;    // its corner and its size among the maps
    vec4 texel;   // a texel's size in the world, where w is 1, and in the map
};

layout(set = 0, binding = 0, std140) uniform EaselPass {
    mat4 view;
    mat4 projection;
    mat4 viewProjection;
    mat4 clipToWorld;
    vec4 cameraPosition;
    vec4 eye;  // w is 0 for a parallel projection, and xyz then points towards the viewer
    vec4 ambient;
    vec2 depthRange;
    vec2 size;
    float time;
    int lightCount;
    vec2 origin;  // the place in the whole picture of the target's top left pixel
    vec4 sky;  // its brightness, the cosine and sine of its rotation, and its last level
    float exposure;
    int toneMapping;
    int sceneLightCount;  // without the headlight
    int shadowCount;
    EaselShadow shadows[4];
    EaselLight lights[32];
} easelPass;

#endif
