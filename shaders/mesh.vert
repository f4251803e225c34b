// The vertex stage of the built-in pipelines.
#version 450
#extension GL_GOOGLE_include_directive : require
#define EASEL_AT(offset) layout(location = offset)
#include "easel/internal/plain_vertex.glsl"

// The instances' buffer, read as vertex attributes, which is several times quicker on a CPU driver.
layout(location = 8) in mat4 model;
layout(location = 12) in uint shape;

void main() {
    placeVertex(EaselInstance(model, shape));
}
