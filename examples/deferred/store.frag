#version 450
#include <easel/fragment.glsl>

in vec3 worldPosition;
in vec3 worldNormal;

// One for each colour of the target, in order.
out vec4 albedo;
out vec4 normal;
out vec4 position;

void main() {
    albedo = vec4(material.diffuse, 1.0);
    normal = vec4(normalize(worldNormal), 0.0);
    position = vec4(worldPosition, 1.0);
}
