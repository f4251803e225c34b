#version 450
#include <easel/fragment.glsl>

in vec3 worldPosition;
in vec3 worldNormal;
uniform sampler2D shadowMap;
uniform mat4 worldToSun;
uniform float bias, softBias = 0.02, spread = 0.003;
uniform bool isSoft;
uniform vec3 toSun, sunColor;
out vec4 color;

// 1 where the sun shines, and 0 in shadow.
float hardShadow(vec3 point) {
    // BEGIN SOLUTION hard
    vec3 seen = clipToTexture(worldToSun * vec4(point, 1.0));
    return seen.z - bias <= texture(shadowMap, seen.xy).r ? 1.0 : 0.0;
    // STUB
    // return 1.0;
    // END SOLUTION
}

// The same, and between the two at a shadow's edge.
float softShadow(vec3 point) {
    // BEGIN SOLUTION soft
    vec3 middle = clipToTexture(worldToSun * vec4(point, 1.0));
    float lit = 0.0;
    for (int y = -2; y <= 2; ++y) {
        for (int x = -2; x <= 2; ++x) lit += step(middle.z - softBias, texture(shadowMap, middle.xy + vec2(x, y) * spread).r);
    }
    return lit / 25.0;
    // STUB
    // return hardShadow(point);
    // END SOLUTION
}

void main() {
    vec3 n = normalize(worldNormal);
    float lit = isSoft ? softShadow(worldPosition) : hardShadow(worldPosition);
    vec3 sky = vec3(0.1, 0.12, 0.22) * (1.0 + 0.4 * n.y);
    color = vec4(material.emissive + material.diffuse * (sky + sunColor * lit * max(dot(n, toSun), 0.0)), 1.0);
}
