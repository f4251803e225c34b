// Every name of vertex.glsl and common.glsl.
#include <easel/vertex.glsl>

in float heat;
out vec3 point;
out vec3 normal;
out vec4 others;

void main() {
    point = (modelMatrix * vec4(vertexPosition, 1)).xyz;
    normal = normalMatrix * vertexNormal;
    others = vertexColor + vertexTangent + vec4(vertexTexCoord, vertexTexCoord2) + heat;
    gl_Position = projectionMatrix * viewMatrix * vec4(point, 1);
}
