// mesh.vert with tangents.
#version 450
#extension GL_GOOGLE_include_directive : require

#define EASEL_AT(offset) layout(location = offset)
#include "easel/internal/plain_vertex.glsl"

layout(location = 5) in vec4 vertexTangent;
layout(location = 8) in mat4 model;
layout(location = 12) in uint shape;

layout(location = 5) out vec4 tangent;

void main() {
    placeVertex(EaselInstance(model, shape));
    tangent = vec4(mat3(model) * vertexTangent.xyz, determinant(mat3(model)) < 0.0 ? -vertexTangent.w : vertexTangent.w);
}
