// Bends a mesh by its morph targets, and then by its skin. base/src/render/deformer.cpp lays out the buffers.
#version 450
#extension GL_GOOGLE_include_directive : require

#include "easel/internal/normal_matrix.glsl"

layout(local_size_x = 64) in;

// Vertex in base/src/render/shader_data.h.
struct Vertex {
    float position[3], normal[3], rest[8];
    uint tangent[2];
};
layout(set = 0, binding = 0, std430) readonly buffer Source { Vertex source[]; };
// For each vertex 8 joints and 8 weights, if there are any. Then for each target 9 offsets a vertex.
layout(set = 0, binding = 1, std430) readonly buffer Pulls { float pulls[]; };
// The joints' matrices, and then the index and the weight of each target in use.
layout(set = 0, binding = 2, std430) readonly buffer Pose {
    uint vertexCount, jointCount, targetCount, firstOffset;
    vec4 pose[];
};
layout(set = 0, binding = 3, std430) writeonly buffer Result { Vertex result[]; };

vec3 offsetAt(uint at) {
    return vec3(pulls[at], pulls[at + 1], pulls[at + 2]);
}

vec3 unitOrZero(vec3 vector) {
    return vector * inversesqrt(max(dot(vector, vector), 1e-37));
}

void main() {
    uint index = gl_GlobalInvocationID.x;
    if (index >= vertexCount) return;
    Vertex vertex = source[index];
    vec3 position = vec3(vertex.position[0], vertex.position[1], vertex.position[2]);
    vec3 normal = vec3(vertex.normal[0], vertex.normal[1], vertex.normal[2]);
    vec4 tangent = vec4(unpackSnorm2x16(vertex.tangent[0]), unpackSnorm2x16(vertex.tangent[1]));
    for (uint i = 0; i < targetCount; ++i) {
        vec4 target = pose[4 * jointCount + i];
        uint at = firstOffset + 9 * (uint(target.x) * vertexCount + index);
        position += target.y * offsetAt(at);
        normal += target.y * offsetAt(at + 3);
        tangent.xyz += target.y * offsetAt(at + 6);
    }
    if (jointCount > 0) {
        mat4 skin = mat4(0.0);
        for (uint i = 16 * index; i < 16 * index + 8; ++i) {
            uint at = 4 * uint(pulls[i]);
            if (pulls[i + 8] != 0.0) skin += pulls[i + 8] * mat4(pose[at], pose[at + 1], pose[at + 2], pose[at + 3]);
        }
        position = (skin * vec4(position, 1.0)).xyz;
        normal = easelNormalMatrix(skin) * normal;
        tangent = vec4(mat3(skin) * tangent.xyz, determinant(mat3(skin)) < 0.0 ? -tangent.w : tangent.w);
    }
    normal = unitOrZero(normal);
    tangent.xyz = unitOrZero(tangent.xyz);
    vertex.position = float[3](position.x, position.y, position.z);
    vertex.normal = float[3](normal.x, normal.y, normal.z);
    vertex.tangent = uint[2](packSnorm2x16(tangent.xy), packSnorm2x16(tangent.zw));
    result[index] = vertex;
}
