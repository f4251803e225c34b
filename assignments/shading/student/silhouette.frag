#version 450
#include <easel/fragment.glsl>
#include "uniforms.glsl"

in vec3 worldPosition;
in vec3 worldNormal;
out vec4 color;

void main() {
    // BEGIN SOLUTION silhouette
    float headOn = abs(dot(normalize(worldNormal), normalize(cameraPosition - worldPosition)));
    color = vec4(headOn < edge ? inkColor : paperColor, 1.0);
    // STUB
    // color = vec4(paperColor, 1.0);
    // END SOLUTION
}
