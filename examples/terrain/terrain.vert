#version 450
#include <easel/vertex.glsl>

out vec3 corner;

void main() {
    corner = (modelMatrix * vec4(vertexPosition, 1.0)).xyz;
}
