// Every name of pbr.glsl, fragment.glsl and common.glsl. It shows `tint` if all of them give numbers.
#include <easel/pbr.glsl>

in vec3 point;
in vec3 normal;
in vec4 others;
uniform vec3 tint;
uniform samplerCube box;
out vec4 color;

void main() {
    vec3 n = normalize(normal), toEye = normalize(cameraPosition - point), toLight;
    vec3 sum = lightAt(lightCount - 1, point, toLight) * shadowAt(0, point, n) + ambientLight + vec3(resolution, time);
    sum += material.diffuse + material.specular + material.ambient + material.emissive;
    sum += material.shininess + material.opacity + material.metallic + material.roughness;
    sum += clipToTexture(projectionMatrix * viewMatrix * vec4(point, 1)) + texture(box, n).rgb;
    sum += blinnPhong(point, n, texture(materialTexture, others.xy).rgb) + skyAt(n, ROUGHNESS);
    sum += toneMap(pbr(point, n, tint, 0.0, ROUGHNESS) + brdf(n, toLight, toEye, tint, 0.0, ROUGHNESS));
    color = vec4(any(isnan(sum)) ? vec3(0) : tint, 1);
}
