#version 450
#include <easel/vertex.glsl>

struct Wave {
    vec2 direction;  // longer makes the waves shorter
    float height, speed;
};
uniform Wave waves[2];

out vec3 position;
out vec3 normal;

void main() {
    position = (modelMatrix * vec4(vertexPosition, 1.0)).xyz;
    vec2 slope = vec2(0.0);
    for (int i = 0; i < waves.length(); ++i) {
        float phase = dot(waves[i].direction, position.xz) - waves[i].speed * time;
        position.y += waves[i].height * sin(phase);
        slope += waves[i].height * cos(phase) * waves[i].direction;
    }
    normal = vec3(-slope.x, 1.0, -slope.y);
    gl_Position = projectionMatrix * viewMatrix * vec4(position, 1.0);
}
