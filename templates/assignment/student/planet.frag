#version 450

in vec3 worldPosition;
in vec3 worldNormal;
out vec4 color;

const vec3 light = vec3(0.9, 0.6, 0.3), dark = vec3(0.5, 0.15, 0.05);

void main() {
    // BEGIN SOLUTION stripes
    vec3 ground = sin(12.0 * worldPosition.y) > 0.0 ? light : dark;
    // STUB
    // vec3 ground = light;
    // END SOLUTION
    color = vec4(ground * normalize(worldNormal).z, 1.0);
}
