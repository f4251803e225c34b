#version 450

in vec2 texCoord;
uniform sampler2D picture, glow;
uniform float exposure, glowStrength = 0.35, vignette = 1.3;
out vec4 color;

void main() {
    // BEGIN SOLUTION tone
    vec3 light = (texture(picture, texCoord).rgb + glowStrength * texture(glow, texCoord).rgb) * exposure;
    vec2 offset = texCoord - 0.5;
    color = vec4(light / (1.0 + light) * (1.0 - vignette * dot(offset, offset)), 1.0);
    // STUB
    // color = texture(picture, texCoord);
    // END SOLUTION
}
