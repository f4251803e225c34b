#version 450
#include <easel/common.glsl>
#include "height.glsl"

layout(triangles, equal_spacing, ccw) in;
in vec3 control[];
out vec3 position;

void main() {
    position = mat3(control[0], control[1], control[2]) * gl_TessCoord;
    position.y = heightAt(position.xz);
    gl_Position = projectionMatrix * viewMatrix * vec4(position, 1.0);
}
