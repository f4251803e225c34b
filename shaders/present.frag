// Copies the finished picture's bytes to the window.
#version 450
#extension GL_GOOGLE_include_directive : require
#include "easel/internal/srgb.glsl"

layout(constant_id = 0) const bool windowEncodesSrgb = false;
layout(set = 0, binding = 0) uniform sampler2D picture;
layout(location = 0) out vec4 result;

void main() {
    // While a window is being resized, it may be larger than the picture.
    vec3 bytes = texelFetch(picture, min(ivec2(gl_FragCoord.xy), textureSize(picture, 0) - 1), 0).rgb;
    result = vec4(windowEncodesSrgb ? easelDecodeSrgb(bytes) : bytes, 1.0);
}
