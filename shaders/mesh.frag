// The built-in layers, after a vertex stage that hands on the mesh's own values.
#version 450
#extension GL_GOOGLE_include_directive : require
#include "easel/internal/layers.glsl"

layout(location = 0) in vec3 easelPosition;
layout(location = 1) in vec3 easelNormal;
layout(location = 2) in vec4 easelTexCoords;
layout(location = 3) in vec4 easelColor;
layout(location = 4) flat in uint easelShape;

void main() {
    position = easelPosition;
    normal = easelNormal;
    texCoords = easelTexCoords;
    color = easelColor;
    shape = easelShape;
    showLayer();
}
