// The inspector's vertices, which are in pixels from the top left.
#version 450
#extension GL_GOOGLE_include_directive : require
#include "easel/internal/overlay.glsl"

layout(location = 0) in vec2 position;
layout(location = 1) in vec2 texCoordIn;
layout(location = 2) in vec4 colorIn;
layout(location = 0) out vec2 texCoord;
layout(location = 1) out vec4 color;

void main() {
    gl_Position = vec4((position / overlay.size - 0.5) * vec2(2.0, -2.0), 0.0, 1.0);
    texCoord = texCoordIn;
    color = colorIn;
}
