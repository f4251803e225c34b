#version 450
#include <easel/fragment.glsl>

in vec3 worldPosition;
in vec3 worldNormal;
uniform samplerCube sky;
out vec4 color;

void main() {
    vec3 ray = worldPosition - cameraPosition;
#ifdef MIRROR
    ray = reflect(ray, normalize(worldNormal));
#endif
    color = texture(sky, ray);
}
