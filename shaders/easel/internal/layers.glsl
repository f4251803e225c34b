// Every built-in layer but Layer::Pbr.
#include "easel/internal/srgb.glsl"
#include "easel/internal/surface.glsl"

// Layer in base/include/easel/material.h.
layout(constant_id = 0) const int layer = 5;
const int Normals = 2, TexCoords = 3, TextureAlone = 4, Depth = 7, Shapes = 8, Facing = 9, Unlit = 10, Probe = 100;

// The colour that is stored as exactly these bytes, once the target has encoded it.
vec4 asBytes(vec3 value) {
    return vec4(easelDecodeSrgb(floor(clamp(value, 0.0, 1.0) * 255.0 + 0.501) / 255.0), 1.0);
}

// With no texture coordinates to follow, it lies on the screen.
vec4 checker() {
    vec2 cell = floor(HAS(NoTexCoords) ? gl_FragCoord.xy / 8.0 : texCoords.xy * 8.0);
    return vec4(vec3(mod(cell.x + cell.y, 2.0) < 0.5 ? 0.7 : 0.2), 1.0);
}

vec3 directLight(vec3 n, vec3 diffuse, vec3 specular) {
    if (!HAS(OneSun)) return easelBlinnPhong(position, n, diffuse, specular, easelDraw.shininess, shadows());
    return easelPass.lights[0].color.rgb * shadows().x *
           easelReflected(n, easelPass.lights[0].position.xyz, easelToEye(position), diffuse, specular, easelDraw.shininess);
}

vec4 shade() {
    vec4 base = vec4(1.0);
    vec3 specular = easelDraw.specular;
#ifndef LEAN
    base = textureColor();
    if (layer == TextureAlone) return HAS(Color) ? base : base * checker();
    if (HAS(VertexColors)) base *= color;
    if (HAS(Specular)) specular *= texture(specularTexture, uvOf(Specular)).rgb;
#endif
    vec3 diffuse = base.rgb * easelDraw.diffuse;
    float alpha = base.a * easelDraw.opacity;
    if (layer == Unlit) return vec4(glow() + diffuse, alpha);
    vec3 direct = directLight(shadingNormal(), diffuse, specular);
    return vec4(glow() + base.rgb * easelDraw.ambient * easelPass.ambient.rgb + direct, alpha);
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
        finish(shade());
    }
}
