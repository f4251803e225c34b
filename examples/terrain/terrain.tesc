#version 450
#include <easel/common.glsl>

layout(vertices = 3) out;
in vec3 corner[];
out vec3 control[];
uniform float detail = 200.0;

// It depends on the edge alone, so two triangles cut the edge that they share alike, and no crack opens.
float cutsFor(vec3 a, vec3 b) {
    return clamp(detail / distance(cameraPosition, (a + b) / 2.0), 12.0, 64.0);
}

void main() {
    int i = gl_InvocationID;
    control[gl_InvocationID] = corner[i];
    gl_TessLevelOuter[i] = cutsFor(corner[(i + 1) % 3], corner[(i + 2) % 3]);
    if (i == 0) gl_TessLevelInner[0] = cutsFor(corner[1], corner[2]);
}
