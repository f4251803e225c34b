#version 450
#include <easel/vertex.glsl>
#include "spark.glsl"

readonly buffer Sparks { Spark sparks[]; };
out vec2 offset;
out vec3 tint;

void main() {
    Spark spark = sparks[gl_InstanceIndex];
    offset = 2.0 * vertexPosition.xz;
    tint = mix(vec3(0.6, 0.03, 0.15), vec3(1.0, 0.5, 0.1), spark.velocity.y / 10.0 + 0.5);
    // Spread out in eye space, the square always faces the camera.
    gl_Position = projectionMatrix * (viewMatrix * vec4(spark.position.xyz, 1.0) + vec4(0.02 * offset, 0.0, 0.0));
}
