// A material's textures and normal at one fragment. The constants are fixed when a pipeline is made, so each pays only
// for its own branch. A driver reads all of a shader before it drops the others, so a stage may also define LEAN.
#include "easel/internal/draw.glsl"
#include "easel/internal/lighting.glsl"
#ifndef LEAN
#include "easel/internal/shadows.glsl"
#endif

// TextureSlot in base/src/scene/texture_slots.h, and Feature in base/src/render/look.h.
layout(constant_id = 1) const int features = 0;
const int Color = 0, Specular = 1, Emissive = 2, Opacity = 3, NormalMap = 4, Bump = 5, Occlusion = 6;
const int MetallicRoughness = 7, OpacityInAlpha = 8, Masked = 9, Blended = 10, NoTexCoords = 11, VertexColors = 12;
const int Broken = 13, OneSun = 14, Shadowed = 15;
#define HAS(feature) ((features & (1 << feature)) != 0)

layout(set = 1, binding = 0, std140) uniform Mappings {
    vec4 rows[14];  // two for each texture; the first one's w chooses the set of coordinates
} mappings;
layout(set = 1, binding = 1) uniform sampler2D colorTexture;
layout(set = 1, binding = 2) uniform sampler2D specularTexture;  // or the metallic-roughness map
layout(set = 1, binding = 3) uniform sampler2D emissiveTexture;
layout(set = 1, binding = 4) uniform sampler2D opacityTexture;
layout(set = 1, binding = 5) uniform sampler2D normalTexture;
layout(set = 1, binding = 6) uniform sampler2D bumpTexture;
layout(set = 1, binding = 7) uniform sampler2D occlusionTexture;

// Set by whoever includes this.
vec3 position, normal;
vec4 texCoords, color;
vec4 tangent = vec4(0.0);
uint shape;

layout(location = 0) out vec4 result;

vec2 uvOf(int slot) {
    vec3 uv = vec3(mappings.rows[2 * slot].w > 0.5 ? texCoords.zw : texCoords.xy, 1.0);
    return vec2(dot(mappings.rows[2 * slot].xyz, uv), dot(mappings.rows[2 * slot + 1].xyz, uv));
}

// Where the mesh has no tangents, they come from how position and texture coordinates change across the screen.
vec3 tilt(vec3 n, vec2 uv, vec3 inTangentSpace) {
    vec3 dx = dFdx(position), dy = dFdy(position);
    vec2 uvx = dFdx(uv), uvy = dFdy(uv);
    float side = sign(uvx.x * uvy.y - uvx.y * uvy.x);
    vec3 right = side * (dx * uvy.y - dy * uvx.y), up = side * (dx * uvy.x - dy * uvx.x);
    bool hasTangent = abs(tangent.w) > 0.99;
    if (hasTangent) right = tangent.xyz;
    right = easelUnit(right - n * dot(n, right));
    up = hasTangent ? cross(n, right) * sign(tangent.w) : easelUnit(up - n * dot(n, up));
    return easelUnit(mat3(right, up, n) * vec3(inTangentSpace.xy * easelDraw.bumpScale, inTangentSpace.z));
}

vec3 slopeOfBump(vec2 uv) {
    vec3 texel = vec3(1.0 / vec2(textureSize(bumpTexture, 0)), 0.0);
    float left = texture(bumpTexture, uv - texel.xz).g, right = texture(bumpTexture, uv + texel.xz).g;
    float above = texture(bumpTexture, uv - texel.zy).g, below = texture(bumpTexture, uv + texel.zy).g;
    return vec3(2.0 * (left - right), 2.0 * (below - above), 1.0);
}

vec3 shadingNormal() {
    vec3 n = easelQuickUnit(normal);
    // The back of a surface is lit as a front. A face that is merely wound the wrong way keeps its good normal.
    bool isBack = !gl_FrontFacing && dot(n, easelToEye(position)) < 0.0;
#ifndef LEAN
    if (HAS(NormalMap)) n = tilt(n, uvOf(NormalMap), texture(normalTexture, uvOf(NormalMap)).xyz * 2.0 - 1.0);
    if (HAS(Bump)) n = tilt(n, uvOf(Bump), slopeOfBump(uvOf(Bump)));
#endif
    return isBack ? -n : n;
}

// The colour map, and the opacity map in its alpha.
vec4 textureColor() {
    vec4 base = HAS(Color) ? texture(colorTexture, uvOf(Color)) : vec4(1.0);
    if (HAS(Opacity)) base.a *= texture(opacityTexture, uvOf(Opacity))[HAS(OpacityInAlpha) ? 3 : 1];
    return base;
}

vec3 glow() {
#ifndef LEAN
    if (HAS(Emissive)) return easelDraw.emissive * texture(emissiveTexture, uvOf(Emissive)).rgb;
#endif
    return easelDraw.emissive;
}

vec4 shadows() {
#ifndef LEAN
    if (HAS(Shadowed)) return easelShadowsAt(position, easelQuickUnit(normal));
#endif
    return vec4(1.0);
}

void finish(vec4 shaded) {
    if (HAS(Masked) && shaded.a < easelDraw.alphaCutoff) discard;
    result = vec4(shaded.rgb, HAS(Blended) ? clamp(shaded.a, 0.0, 1.0) : 1.0);
}
