#version 330 core

// Locations 0 to 3 are the position, the normal, the texture coordinate and the colour.
layout(location = 0) in vec3 position;
layout(location = 3) in vec3 color;

// Easel fills in uniforms of these names.
uniform mat4 modelMatrix, viewMatrix, projectionMatrix;

out vec3 blended;

void main() {
    blended = color;
    gl_Position = projectionMatrix * viewMatrix * modelMatrix * vec4(position, 1.0);
}
