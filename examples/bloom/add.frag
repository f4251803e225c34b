#version 450

in vec2 texCoord;
uniform sampler2D picture, glow;
out vec4 color;

void main() {
    vec3 light = texture(picture, texCoord).rgb + texture(glow, texCoord).rgb;
    color = vec4(1.0 - exp(-light), 1.0);  // Bright light comes ever closer to white, and is never cut off.
}
