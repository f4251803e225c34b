#version 450
#include "uniforms.glsl"

out vec4 color;

void main() { color = vec4(inkColor, 1.0); }
