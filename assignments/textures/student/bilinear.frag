#version 450

in vec2 texCoord;
uniform sampler2D image;
out vec4 color;

vec3 bilinear(vec2 uv) {
    ivec2 size = textureSize(image, 0);
    // BEGIN SOLUTION bilinear
    vec2 q = uv * vec2(size) - 0.5, share = fract(q);
    ivec2 low = max(ivec2(floor(q)), 0), high = min(ivec2(floor(q)) + 1, size - 1);
    vec3 top = mix(texelFetch(image, low, 0).rgb, texelFetch(image, ivec2(high.x, low.y), 0).rgb, share.x);
    vec3 bottom = mix(texelFetch(image, ivec2(low.x, high.y), 0).rgb, texelFetch(image, high, 0).rgb, share.x);
    return mix(top, bottom, share.y);
    // STUB
    // return texelFetch(image, min(ivec2(uv * vec2(size)), size - 1), 0).rgb;
    // END SOLUTION
}

void main() { color = vec4(bilinear(texCoord), 1.0); }
