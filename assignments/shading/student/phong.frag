#version 450
#include <easel/fragment.glsl>
#include "uniforms.glsl"

// Blended across the triangle, from Easel's own vertex stage.
in vec3 worldPosition;
in vec3 worldNormal;
out vec4 color;

void main() {
    // BEGIN SOLUTION phong
    vec3 normal = normalize(worldNormal);
    vec3 toLight = normalize(lightPosition - worldPosition), toEye = normalize(cameraPosition - worldPosition);
    float facing = dot(normal, toLight);
    float highlight = facing > 0.0 ? pow(max(dot(normal, normalize(toLight + toEye)), 0.0), shininess) : 0.0;
    color = vec4(ambientColor + diffuseColor * max(facing, 0.0) + specularColor * highlight, 1.0);
    // STUB
    // color = vec4(diffuseColor, 1.0);
    // END SOLUTION
}
