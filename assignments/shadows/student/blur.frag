#version 450

in vec2 texCoord;
uniform sampler2D source;
uniform vec2 stride;
uniform float sigma = 3.5;
out vec4 color;

void main() {
    // BEGIN SOLUTION blur
    vec3 sum = vec3(0.0);
    float total = 0.0;
    for (int i = -8; i <= 8; ++i) {
        float weight = exp(-float(i * i) / (2.0 * sigma * sigma));
        sum += weight * texture(source, texCoord + float(i) * stride).rgb;
        total += weight;
    }
    color = vec4(sum / total, 1.0);
    // STUB
    // color = texture(source, texCoord);
    // END SOLUTION
}
