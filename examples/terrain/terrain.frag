#version 450
#include <easel/fragment.glsl>
#include "height.glsl"

in vec3 position;
out vec4 color;

void main() {
    const vec2 e = vec2(0.02, 0.0);
    float here = heightAt(position.xz);
    vec3 normal = normalize(vec3(here - heightAt(position.xz + e.xy), e.x, here - heightAt(position.xz + e.yx)));
    vec3 tint = mix(vec3(0.8, 0.7, 0.4), vec3(0.1, 0.3, 0.06), smoothstep(0.03, 0.12, here));
    tint = mix(tint, vec3(0.25, 0.2, 0.17), smoothstep(0.8, 1.2, here + 1.0 - normal.y));
    tint = mix(tint, vec3(0.95), smoothstep(1.35, 1.45, here + 0.3 * normal.y));
    color = vec4(blinnPhong(position, normal, tint), 1.0);
}
