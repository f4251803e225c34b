#version 450
#include <easel/fragment.glsl>
#include "uniforms.glsl"

in vec3 worldPosition;
in vec3 worldNormal;
out vec4 color;

void main() {
    // BEGIN SOLUTION toon
    float light = max(dot(normalize(worldNormal), normalize(lightPosition - worldPosition)), 0.0);
    color = vec4(ambientColor + diffuseColor * ceil(light * bands) / bands, 1.0);
    // STUB
    // color = vec4(diffuseColor, 1.0);
    // END SOLUTION
}
