#version 450

layout(push_constant) uniform Constants { mat4 matrix; };
layout(location = 0) out vec3 blended;

const vec2 corners[] = {{-1.2, -0.6}, {1.2, -0.6}, {0.0, 1.8}};

void main() {
    blended = mat3(1.0)[gl_VertexIndex];
    gl_Position = matrix * vec4(corners[gl_VertexIndex], 0.0, 1.0);
}
