// The built-in layers, after lean.vert.
#version 450
#extension GL_GOOGLE_include_directive : require
#define LEAN
#include "easel/internal/layers.glsl"

layout(location = 0) in vec3 easelPosition;
layout(location = 1) in vec3 easelNormal;

void main() {
    position = easelPosition;
    normal = easelNormal;
    showLayer();
}
