#version 450
#include <easel/vertex.glsl>
#include "uniforms.glsl"

void main() {
    vec3 p = (modelMatrix * vec4(vertexPosition, 1.0)).xyz;
    // BEGIN SOLUTION outline
    p += normalize(normalMatrix * vertexNormal) * thickness;
    // END SOLUTION
    gl_Position = projectionMatrix * viewMatrix * vec4(p, 1.0);
}
