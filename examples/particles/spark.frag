#version 450

in vec2 offset;
in vec3 tint;
out vec4 color;

void main() {
    color = vec4(tint, 0.5 * max(1.0 - length(offset), 0.0));
}
