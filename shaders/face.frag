// The built-in layers, after stages that hand on nothing. All is worked out from the depth.
#version 450
#extension GL_GOOGLE_include_directive : require
#include "easel/internal/instances.glsl"
#include "easel/internal/layers.glsl"

void main() {
    vec2 onScreen = ((gl_FragCoord.xy + easelPass.origin) / easelPass.size - 0.5) * vec2(2.0, -2.0);
    vec4 world = easelPass.clipToWorld * vec4(onScreen, gl_FragCoord.z, 1.0);
    position = world.xyz / world.w;
    normal = cross(easelUnit(dFdy(position)), easelUnit(dFdx(position))) * (gl_FrontFacing ? 1.0 : -1.0);
    texCoords = vec4(0.0);
    color = vec4(1.0);
    shape = easelInstances[easelDraw.firstInstance].shape;
    showLayer();
}
