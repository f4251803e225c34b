#version 450
#include <easel/fragment.glsl>

in vec3 worldPosition;
in vec3 worldNormal;
uniform sampler2DShadow shadowMap;
uniform mat4 worldToSun;
out vec4 color;

void main() {
    // A shadow sampler compares for us: 1 where the sun sees this point, 0 where it does not.
    float lit = texture(shadowMap, clipToTexture(worldToSun * vec4(worldPosition, 1.0)));
    vec3 toLight;
    vec3 light = lightAt(0, worldPosition, toLight);
    color = vec4(material.diffuse * (0.15 + lit * light * max(dot(normalize(worldNormal), toLight), 0.0)), 1.0);
}
