// The vertex stage of the built-in pipelines.
#version 450
#extension GL_GOOGLE_include_directive : require
#define EASEL_AT(offset) layout(location = offset)
#include "easel/internal/plain_vertex.glsl"

void main() {
    placeVertex();
}
