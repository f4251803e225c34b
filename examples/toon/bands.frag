#version 450
#include <easel/fragment.glsl>

in vec3 worldPosition;
in vec3 worldNormal;
uniform float bands = 3.0;
out vec4 color;

void main() {
    vec3 toLight;
    vec3 light = lightAt(0, worldPosition, toLight);
    float level = ceil(max(dot(normalize(worldNormal), toLight), 0.0) * bands) / bands;
    color = vec4(material.diffuse * light * mix(0.15, 1.0, level), 1.0);
}
