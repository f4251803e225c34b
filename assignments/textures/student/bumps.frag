#version 450
#include <easel/fragment.glsl>

in vec3 worldPosition, worldNormal, worldTangent;
in vec2 texCoord;
uniform sampler2D normalMap;
out vec4 color;

vec3 bumpedNormal() {
    // BEGIN SOLUTION bumps
    vec3 m = texture(normalMap, texCoord).xyz * 2.0 - 1.0;
    vec3 n = normalize(worldNormal), t = normalize(worldTangent);
    return normalize(m.x * t + m.y * cross(n, t) + m.z * n);
    // STUB
    // return normalize(worldNormal);
    // END SOLUTION
}

void main() { color = vec4(blinnPhong(worldPosition, bumpedNormal(), texture(materialTexture, texCoord).rgb), 1.0); }
