// One entry per shape drawn. The layout is that of InstanceData in base/src/render/shader_data.h.
#ifndef EASEL_INSTANCES_GLSL
#define EASEL_INSTANCES_GLSL

struct EaselInstance {
    mat4 model;
    vec3 normalX;
    uint shape;
    vec3 normalY;
    vec3 normalZ;
};

layout(set = 0, binding = 1, std430) readonly buffer EaselInstances {
    EaselInstance easelInstances[];
};

mat3 easelNormalMatrix(int instance) {
    return mat3(easelInstances[instance].normalX, easelInstances[instance].normalY, easelInstances[instance].normalZ);
}

#endif
