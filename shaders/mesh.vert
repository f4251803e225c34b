#version 450
#extension GL_GOOGLE_include_directive : require
#include "internal/instances.glsl"
#include "internal/material.glsl"
#include "internal/pass.glsl"

layout(location = 0) in vec3 vertexPosition;
layout(location = 1) in vec3 vertexNormal;
layout(location = 2) in vec2 vertexTexCoord;
layout(location = 3) in vec4 vertexColor;
layout(location = 4) in vec2 vertexTexCoord2;

layout(location = 0) out vec3 position;
layout(location = 1) out vec3 normal;
layout(location = 2) out vec4 texCoords;
layout(location = 3) out vec4 color;
layout(location = 4) flat out uint shape;

void main() {
    vec4 world = easelInstances[gl_InstanceIndex].model * vec4(vertexPosition, 1.0);
    position = world.xyz / world.w;
    normal = easelNormalMatrix(gl_InstanceIndex) * vertexNormal;
    texCoords = vec4(vertexTexCoord, vertexTexCoord2);
    color = vertexColor;
    shape = easelInstances[gl_InstanceIndex].shape;
    gl_Position = easelPass.viewProjection * world;
    gl_PointSize = easelMaterial.pointSize;
}
