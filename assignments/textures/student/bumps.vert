#version 450
#include <easel/vertex.glsl>

in vec3 tangent;  // an attribute of the mesh, from main.cpp
out vec3 worldPosition, worldNormal, worldTangent;
out vec2 texCoord;

void main() {
    worldPosition = (modelMatrix * vec4(vertexPosition, 1.0)).xyz;
    worldNormal = normalMatrix * vertexNormal;
    worldTangent = mat3(modelMatrix) * tangent;  // It lies in the surface, so it moves with it.
    texCoord = vertexTexCoord;
    gl_Position = projectionMatrix * viewMatrix * vec4(worldPosition, 1.0);
}
