#version 450

// With no vertex shader of your own, these come from Easel's.
in vec3 worldNormal;
in vec2 texCoord;

uniform sampler2D map;
uniform vec3 toSun;
uniform float night = 0.05;

out vec4 color;

void main() {
    float day = max(dot(normalize(worldNormal), toSun), 0.0);
    color = vec4(texture(map, texCoord).rgb * (night + day), 1.0);
}
