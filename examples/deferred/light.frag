#version 450

in vec2 texCoord;
uniform sampler2D albedos, normals, positions;
uniform vec3 lampPositions[48], lampColors[48];
out vec4 color;

void main() {
    vec3 normal = texture(normals, texCoord).xyz, position = texture(positions, texCoord).xyz;
    vec3 light = vec3(0.02);
    for (int i = 0; i < lampPositions.length(); ++i) {
        vec3 toLamp = lampPositions[i] - position;
        light += lampColors[i] * max(dot(normal, normalize(toLamp)), 0.0) * 2.5 * exp(-dot(toLamp, toLamp));
    }
    color = vec4(texture(albedos, texCoord).rgb * light, 1.0);
}
