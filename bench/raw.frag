// Easel's default material under its headlight, with every constant folded in.
#version 450

layout(location = 0) in vec3 toEye;
layout(location = 1) in vec3 worldNormal;
layout(location = 0) out vec4 color;

void main() {
    vec3 n = normalize(worldNormal);
    float highlight = pow(max(dot(n, normalize(normalize(toEye) + vec3(0.0, 0.0, 1.0))), 0.0), 32.0);
    color = vec4(vec3(0.05 + (n.z > 0.0 ? 0.8 * n.z + 0.15 * highlight : 0.0)), 1.0);
}
