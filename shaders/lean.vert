// mesh.vert for triangles whose look needs only a position and a normal. Each further output costs every triangle.
#version 450
#extension GL_GOOGLE_include_directive : require
#include "easel/internal/instances.glsl"
#include "easel/internal/pass.glsl"

layout(location = 0) in vec3 vertexPosition;
layout(location = 1) in vec3 vertexNormal;
layout(location = 8) in mat4 model;
layout(location = 0) out vec3 position;
layout(location = 1) out vec3 normal;

void main() {
    vec4 world = model * vec4(vertexPosition, 1.0);
    gl_Position = easelPass.viewProjection * world;
    position = world.xyz / world.w;
    normal = easelNormalMatrix(model) * vertexNormal;
}
