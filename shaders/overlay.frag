// The inspector's colours are sRGB bytes, and reach the window as they are.
#version 450
#extension GL_GOOGLE_include_directive : require
#include "easel/internal/overlay.glsl"
#include "easel/internal/srgb.glsl"

layout(constant_id = 0) const bool windowEncodesSrgb = false;
layout(set = 0, binding = 0) uniform sampler2D picture;
layout(location = 0) in vec2 texCoord;
layout(location = 1) in vec4 color;
layout(location = 0) out vec4 result;

// Under perspective nearly all depths are close to 1, so the distance is shown instead.
float greyOf(float depth) {
    if (overlay.depth.z == 0.0) return depth;
    float away = overlay.depth.y / (depth + overlay.depth.x);
    return away / (away + overlay.depth.z);
}

void main() {
    vec4 texel = texture(picture, texCoord);
    if (overlay.kind == Color) texel = vec4(easelEncodeSrgb(clamp(texel.rgb, 0.0, 1.0)), 1.0);
    if (overlay.kind == Depth) texel = vec4(vec3(greyOf(texel.r)), 1.0);
    result = color * texel;
    if (windowEncodesSrgb) result.rgb = easelDecodeSrgb(result.rgb);
}
