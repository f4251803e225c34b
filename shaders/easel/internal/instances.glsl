// One entry per shape drawn. The layout is that of InstanceData in base/src/render/shader_data.h.
#ifndef EASEL_INSTANCES_GLSL
#define EASEL_INSTANCES_GLSL

#include "easel/internal/normal_matrix.glsl"

struct EaselInstance {
    mat4 model;
    uint shape;
};

layout(set = 0, binding = 1, std430) readonly buffer EaselInstances {
    EaselInstance easelInstances[];
};

#endif
