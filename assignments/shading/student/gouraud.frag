#version 450

in vec3 litColor;
out vec4 color;

void main() { color = vec4(litColor, 1.0); }
