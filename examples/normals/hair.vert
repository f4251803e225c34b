#version 450
#include <easel/vertex.glsl>

out vec3 position;
out vec3 normal;

void main() {
    position = (modelMatrix * vec4(vertexPosition, 1.0)).xyz;
    normal = normalize(normalMatrix * vertexNormal);
}
