#version 450
#include <easel/vertex.glsl>

uniform float width = 0.035;

void main() {
    vec4 world = modelMatrix * vec4(vertexPosition, 1.0);
    world.xyz += width * normalize(normalMatrix * vertexNormal);
    gl_Position = projectionMatrix * viewMatrix * world;
}
