#version 450
#include <easel/fragment.glsl>

in vec3 position;
in vec3 normal;
out vec4 color;

void main() {
    vec3 tint = mix(vec3(0.0, 0.06, 0.25), vec3(0.1, 0.6, 0.7), smoothstep(-0.4, 0.5, position.y));
    color = vec4(blinnPhong(position, normalize(normal), tint), 1.0);
}
