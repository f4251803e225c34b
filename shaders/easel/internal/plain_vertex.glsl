// The vertex stage that puts a mesh where its matrices say.
#include "easel/internal/layer_outputs.glsl"

layout(location = 0) in vec3 vertexPosition;
layout(location = 1) in vec3 vertexNormal;
layout(location = 2) in vec2 vertexTexCoord;
layout(location = 3) in vec4 vertexColor;
layout(location = 4) in vec2 vertexTexCoord2;

// Returns the position in the world. A full-screen draw lies half way through the depth range, which is close by.
vec4 placeVertex(EaselInstance instance) {
    vec4 world = instance.model * vec4(vertexPosition, 1.0);
    gl_Position = easelDraw.fullScreen != 0 ? vec4(vertexPosition.xy, 0.5, 1.0) : easelPass.viewProjection * world;
    gl_PointSize = easelDraw.pointSize;
    if (easelDraw.fullScreen != 0) world = easelPass.clipToWorld * gl_Position;
    easelWriteLayerOutputs(instance, world, vertexNormal, vec4(vertexTexCoord, vertexTexCoord2), vertexColor);
    return world;
}
