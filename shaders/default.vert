// The vertex stage of a student's pipeline that names none.
#version 450
#extension GL_GOOGLE_include_directive : require
#define EASEL_AT(offset) layout(location = 8 + offset)
#include "easel/internal/plain_vertex.glsl"

layout(location = 0) out vec3 worldPosition;
layout(location = 1) out vec3 worldNormal;
layout(location = 2) out vec2 texCoord;
layout(location = 3) out vec4 meshColor;

void main() {
    vec4 world = placeVertex(easelInstances[easelInstance()]);
    worldPosition = world.xyz / world.w;
    worldNormal = easelNormal;
    texCoord = vertexTexCoord;
    meshColor = vertexColor;
}
