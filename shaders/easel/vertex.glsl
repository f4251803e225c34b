// For a vertex shader: the mesh, the shape's matrices, and all of common.glsl.
#ifndef EASEL_VERTEX_GLSL
#define EASEL_VERTEX_GLSL

#include "easel/common.glsl"

in vec3 vertexPosition;
in vec3 vertexNormal;
in vec2 vertexTexCoord;
in vec4 vertexColor;
in vec2 vertexTexCoord2;
in vec4 vertexTangent;  // zero if the mesh has none

mat4 modelMatrix = easelInstances[easelInstance()].model;
mat3 normalMatrix = easelNormalMatrix(easelInstances[easelInstance()].model);  // from the mesh's normals to the world's

#endif
