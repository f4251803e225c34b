#version 450
#include <easel/vertex.glsl>
#include "uniforms.glsl"

out vec3 litColor;

void main() {
    vec3 p = (modelMatrix * vec4(vertexPosition, 1.0)).xyz;
    gl_Position = projectionMatrix * viewMatrix * vec4(p, 1.0);

    // BEGIN SOLUTION gouraud
    vec3 n = normalize(normalMatrix * vertexNormal);
    vec3 l = normalize(lightPosition - p), h = normalize(l + normalize(cameraPosition - p));
    litColor = ambientColor;
    if (dot(n, l) > 0.0) litColor += diffuseColor * dot(n, l) + specularColor * pow(max(dot(n, h), 0.0), shininess);
    // STUB
    // litColor = diffuseColor;
    // END SOLUTION
}
