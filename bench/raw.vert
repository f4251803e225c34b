#version 450

layout(set = 0, binding = 0) uniform Camera {
    mat4 viewProjection;
    vec4 eye;
};
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
layout(location = 2) in mat4 model;
layout(location = 0) out vec3 toEye;
layout(location = 1) out vec3 worldNormal;

void main() {
    vec4 world = model * vec4(position, 1.0);
    gl_Position = viewProjection * world;
    toEye = eye.xyz - world.xyz;
    worldNormal = mat3(model) * normal;
}
