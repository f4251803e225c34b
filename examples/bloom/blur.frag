// A Gaussian blur in one direction. Across and then down is the same as both at once, and far cheaper.
#version 450
#include <easel/fragment.glsl>

in vec2 texCoord;
uniform sampler2D source;
uniform vec2 direction;
uniform float threshold;
uniform float sigma = 6.0;  // in pixels of the target
out vec4 color;

void main() {
    vec3 sum = vec3(0.0);
    float total = 0.0;
    for (float i = -20.0; i <= 20.0; ++i) {
        float weight = exp(-i * i / (2.0 * sigma * sigma));
        sum += weight * max(texture(source, texCoord + i * direction / resolution).rgb - threshold, 0.0);
        total += weight;
    }
    color = vec4(sum / total, 1.0);
}
