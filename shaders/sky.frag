// The sky as a background, after present.vert.
#version 450
#extension GL_GOOGLE_include_directive : require

#include "easel/internal/panorama.glsl"
#include "easel/internal/sky.glsl"
#include "easel/internal/surface.glsl"

void main() {
    mat4 lens = easelPass.projection;
    vec2 onScreen = (gl_FragCoord.xy / easelPass.size - 0.5) * vec2(2.0, -2.0);
    vec3 inEyeSpace = vec3((onScreen + lens[2].xy) / vec2(lens[0].x, lens[1].y), -1.0);
    vec3 direction = easelUnit((lens[2].w == 0.0 ? vec3(0.0, 0.0, -1.0) : inEyeSpace) * mat3(easelPass.view));
    // A panorama is sharper than the cube that is made of it.
    vec3 light = HAS(Color) ? easelPass.sky.x * textureLod(colorTexture, easelInPanorama(easelInSky(direction)), 0.0).rgb
                            : easelSkyAt(direction, 0.0);
    result = vec4(easelToneMap(light), 1.0);
}
