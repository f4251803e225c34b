#version 450
#include "spark.glsl"

layout(local_size_x = 64) in;
buffer Sparks { Spark sparks[]; };
uniform float seconds;

void main() {
    uint i = gl_GlobalInvocationID.x;
    if (i >= sparks.length()) return;  // The last work group is seldom full.
    const vec4 gravity = vec4(0.0, -4.0, 0.0, 0.0);
    sparks[i].position += sparks[i].velocity * seconds + gravity * seconds * seconds / 2.0;
    sparks[i].velocity += gravity * seconds;
    if (sparks[i].position.y < 0.0) {
        sparks[i].position = vec4(0.0);
        sparks[i].velocity.y = 5.0;
    }
}
