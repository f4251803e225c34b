// What the vertex stage hands to the built-in layers.
#ifndef EASEL_LAYER_OUTPUTS_GLSL
#define EASEL_LAYER_OUTPUTS_GLSL
#include "easel/internal/draw.glsl"
#include "easel/internal/instances.glsl"
#include "easel/internal/pass.glsl"

// Where these are compiled with a student's shader, the linker finds free locations for them.
#ifndef EASEL_AT
#define EASEL_AT(offset)
#endif

EASEL_AT(0) out vec3 easelPosition;
EASEL_AT(1) out vec3 easelNormal;
EASEL_AT(2) out vec4 easelTexCoords;
EASEL_AT(3) out vec4 easelColor;
EASEL_AT(4) flat out uint easelShape;

int easelInstance() {
    return easelDraw.firstInstance + gl_InstanceIndex * easelDraw.instanceStep;
}

void easelWriteLayerOutputs(EaselInstance instance, vec4 world, vec3 normal, vec4 texCoords, vec4 color) {
    easelPosition = world.xyz / world.w;
    easelNormal = easelNormalMatrix(instance.model) * normal;
    easelTexCoords = texCoords;
    easelColor = color;
    easelShape = instance.shape;
}

#endif
