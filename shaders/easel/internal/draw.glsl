// What changes with each draw. The layout is that of DrawData in base/src/render/shader_data.h.
#ifndef EASEL_DRAW_GLSL
#define EASEL_DRAW_GLSL

layout(push_constant) uniform EaselDraw {
    vec3 diffuse;
    float opacity;
    vec3 specular;
    float shininess;
    vec3 ambient;
    float alphaCutoff;
    vec3 emissive;
    float bumpScale;
    float pointSize;
    int firstInstance;
    int instanceStep;  // 0 when all the instances are copies of one shape
    int fullScreen;
    float metallic;
    float roughness;
    float occlusionStrength;
} easelDraw;

#endif
