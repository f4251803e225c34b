#version 450
#include <easel/common.glsl>

layout(triangles) in;
layout(line_strip, max_vertices = 6) out;
in vec3 position[];
in vec3 normal[];
out vec3 tint;
uniform float hairLength = 0.25;

void main() {
    for (int corner = 0; corner < 3; ++corner) {
        for (int end = 0; end < 2; ++end) {
            tint = end == 0 ? vec3(1.0, 0.1, 0.2) : vec3(1.0, 0.9, 0.2);
            vec3 point = position[corner] + end * hairLength * normal[corner];
            gl_Position = projectionMatrix * viewMatrix * vec4(point, 1.0);
            EmitVertex();
        }
        EndPrimitive();
    }
}
