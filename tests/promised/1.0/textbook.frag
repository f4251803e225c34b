// The default vertex stage's outputs, and the uniforms that are filled in.
#version 330 core
in vec3 worldPosition;
in vec3 worldNormal;
in vec2 texCoord;
in vec4 meshColor;
uniform mat4 modelMatrix, viewMatrix, projectionMatrix;
uniform mat3 normalMatrix;
uniform vec3 cameraPosition;
uniform vec2 resolution;
uniform float time;
uniform float gain = 1.0;
out vec4 color;

void main() {
    vec4 clip = projectionMatrix * viewMatrix * modelMatrix * vec4(worldPosition + cameraPosition, 1);
    color = gain * meshColor * vec4(normalMatrix * worldNormal + clip.xyz, 1) * vec4(texCoord * resolution, time, 1);
}
