// Every built-in layer. The constants are fixed when a pipeline is made, so each pays only for its own branch.
#include "easel/internal/lighting.glsl"
#include "easel/internal/draw.glsl"
#include "easel/internal/srgb.glsl"

// Layer in base/include/easel/material.h.
layout(constant_id = 0) const int layer = 5;
const int Normals = 2, TexCoords = 3, TextureAlone = 4, Depth = 7, Shapes = 8, Facing = 9, Unlit = 10, Probe = 100;

// TextureSlot and Feature in base/src/render/look.h.
layout(constant_id = 1) const int features = 0;
const int Color = 0, Specular = 1, Emissive = 2, Opacity = 3, NormalMap = 4, Bump = 5;
const int OpacityInAlpha = 6, Masked = 7, Blended = 8, NoTexCoords = 9, VertexColors = 10, Broken = 11;
const int OneSun = 12;
#define HAS(feature) ((features & (1 << feature)) != 0)

// A driver reads all of a shader before it drops the unused branches, so a stage may define WITHOUT_TEXTURES.

layout(set = 1, binding = 0, std140) uniform Mappings {
    vec4 rows[12];  // two for each texture; the first one's w chooses the set of coordinates
} mappings;
layout(set = 1, binding = 1) uniform sampler2D colorTexture;
layout(set = 1, binding = 2) uniform sampler2D specularTexture;
layout(set = 1, binding = 3) uniform sampler2D emissiveTexture;
layout(set = 1, binding = 4) uniform sampler2D opacityTexture;
layout(set = 1, binding = 5) uniform sampler2D normalTexture;
layout(set = 1, binding = 6) uniform sampler2D bumpTexture;

// Set by whoever includes this.
vec3 position, normal;
vec4 texCoords, color;
uint shape;

layout(location = 0) out vec4 result;

vec2 uvOf(int slot) {
    vec3 uv = vec3(mappings.rows[2 * slot].w > 0.5 ? texCoords.zw : texCoords.xy, 1.0);
    return vec2(dot(mappings.rows[2 * slot].xyz, uv), dot(mappings.rows[2 * slot + 1].xyz, uv));
}

// The colour that is stored as exactly these bytes, once the target has encoded it.
vec4 asBytes(vec3 value) {
    return vec4(easelDecodeSrgb(floor(clamp(value, 0.0, 1.0) * 255.0 + 0.501) / 255.0), 1.0);
}

// Tangents come from how position and texture coordinates change across the screen, so a mesh needs none.
vec3 tilt(vec3 n, vec2 uv, vec3 inTangentSpace) {
    vec3 dx = dFdx(position), dy = dFdy(position);
    vec2 uvx = dFdx(uv), uvy = dFdy(uv);
    float side = sign(uvx.x * uvy.y - uvx.y * uvy.x);
    vec3 right = side * (dx * uvy.y - dy * uvx.y), up = side * (dx * uvy.x - dy * uvx.x);
    right = easelUnit(right - n * dot(n, right));
    up = easelUnit(up - n * dot(n, up));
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
    #ifndef WITHOUT_TEXTURES
    if (HAS(NormalMap)) n = tilt(n, uvOf(NormalMap), texture(normalTexture, uvOf(NormalMap)).xyz * 2.0 - 1.0);
    if (HAS(Bump)) n = tilt(n, uvOf(Bump), slopeOfBump(uvOf(Bump)));
#endif
    return isBack ? -n : n;
}

// With no texture coordinates to follow, it lies on the screen.
vec4 checker() {
    vec2 cell = floor(HAS(NoTexCoords) ? gl_FragCoord.xy / 8.0 : texCoords.xy * 8.0);
    return vec4(vec3(mod(cell.x + cell.y, 2.0) < 0.5 ? 0.7 : 0.2), 1.0);
}

vec3 directLight(vec3 n, vec3 diffuse, vec3 specular) {
    if (!HAS(OneSun)) return easelBlinnPhong(position, n, diffuse, specular, easelDraw.shininess);
    return easelPass.lights[0].color.rgb *
           easelReflected(n, easelPass.lights[0].position.xyz, easelToEye(position), diffuse, specular, easelDraw.shininess);
}

vec4 shade() {
    vec4 base = vec4(1.0);
    vec3 glow = easelDraw.emissive, specular = easelDraw.specular;
#ifndef WITHOUT_TEXTURES
    base = HAS(Color) ? texture(colorTexture, uvOf(Color)) : layer == TextureAlone ? checker() : vec4(1.0);
    if (HAS(Opacity)) base.a *= texture(opacityTexture, uvOf(Opacity))[HAS(OpacityInAlpha) ? 3 : 1];
    if (layer == TextureAlone) return base;
    if (HAS(VertexColors)) base *= color;
    if (HAS(Emissive)) glow *= texture(emissiveTexture, uvOf(Emissive)).rgb;
    if (HAS(Specular)) specular *= texture(specularTexture, uvOf(Specular)).rgb;
#endif
    vec3 diffuse = base.rgb * easelDraw.diffuse;
    float alpha = base.a * easelDraw.opacity;
    if (layer == Unlit) return vec4(glow + diffuse, alpha);
    vec3 direct = directLight(shadingNormal(), diffuse, specular);
    return vec4(glow + base.rgb * easelDraw.ambient * easelPass.ambient.rgb + direct, alpha);
}

// Steps of the golden angle around the colour wheel keep neighbours apart.
vec3 colorOfShape() {
    vec2 turn = vec2((uvec2(shape) * uvec2(2654435769u, 3242174889u)) >> 8) / 16777216.0;
    vec3 hue = clamp(abs(fract(turn.x + vec3(0.0, 2.0, 1.0) / 3.0) * 6.0 - 3.0) - 1.0, 0.0, 1.0);
    return mix(vec3(0.2), vec3(1.0), hue) * (1.0 - 0.4 * turn.y);
}

// A dimmer shade at a slant keeps the form readable.
vec3 colorOfFacing() {
    float headOn = abs(dot(easelUnit(normal), easelToEye(position)));
    return (gl_FrontFacing ? vec3(0.2, 0.4, 1.0) : vec3(1.0, 0.2, 0.2)) * (0.6 + 0.4 * headOn);
}

void showLayer() {
    if (HAS(Broken)) {
        bool isYellow = fract((gl_FragCoord.x + gl_FragCoord.y) / 32.0) < 0.5;
        result = isYellow ? vec4(1.0, 1.0, 0.0, 1.0) : vec4(1.0, 0.0, 1.0, 1.0);
    } else if (layer == Probe) {
        // askProbe in base/src/render/shader_data.h.
        if (gl_FragCoord.z < easelDraw.alphaCutoff) discard;
        float piece = easelDraw.shininess;
        result = piece > 0.0 ? vec4(easelUnit(normal), piece) : vec4(texCoords.xy, gl_FragCoord.z, float(gl_FrontFacing));
    } else if (layer == Normals) {
        result = asBytes(easelUnit(normal) * 0.5 + 0.5);
    } else if (layer == TexCoords) {
        // Exactly 1 stays 1, so that the edge of a square has no seam.
        vec2 uv = texCoords.xy;
        result = asBytes(vec3(mix(fract(uv), uv, lessThanEqual(abs(uv - 0.5), vec2(0.50001))), 0.0));
    } else if (layer == Depth) {
        float depth = -(easelPass.view * vec4(position, 1.0)).z;
        result = asBytes(vec3((depth - easelPass.depthRange.x) / (easelPass.depthRange.y - easelPass.depthRange.x)));
    } else if (layer == Shapes) {
        result = asBytes(colorOfShape());
    } else if (layer == Facing) {
        result = asBytes(colorOfFacing());
    } else {
        result = shade();
        if (HAS(Masked) && result.a < easelDraw.alphaCutoff) discard;
        result.a = HAS(Blended) ? clamp(result.a, 0.0, 1.0) : 1.0;
    }
}
