// The layout is that of MaterialData in base/src/render/shader_data.h.
#ifndef EASEL_MATERIAL_GLSL
#define EASEL_MATERIAL_GLSL

layout(push_constant) uniform EaselMaterial {
    vec3 diffuse;
    float opacity;
    vec3 specular;
    float shininess;
    vec3 ambient;
    float alphaCutoff;
    vec3 emissive;
    float bumpScale;
    float pointSize;
} easelMaterial;

#endif
