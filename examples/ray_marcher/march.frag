#version 450
#include <easel/fragment.glsl>

in vec3 worldPosition;  // in a full-screen pass, a point on this pixel's ray
out vec4 color;

const vec3 sky = vec3(0.45, 0.65, 0.95), toSun = normalize(vec3(-0.6, 0.7, 0.5));

float smoothMin(float a, float b, float reach) {
    float overlap = max(reach - abs(a - b), 0.0) / reach;
    return min(a, b) - overlap * overlap * reach / 4.0;
}

// How far it is from p to the nearest surface.
float distanceTo(vec3 p) {
    vec3 moon = vec3(1.5 * cos(time), -0.3, 1.5 * sin(time));
    float moons = min(distance(p, moon) - 0.5, distance(p, moon * vec3(-1.1, 1.0, -1.1)) - 0.4);
    return min(smoothMin(length(p) - 1.0, moons, 0.6), p.y + 1.0);
}

// Returns how far the ray gets. `clearance` is how narrowly it misses things on the way, which makes soft shadows.
float march(vec3 from, vec3 direction, out float clearance) {
    float travelled = 0.01;
    clearance = 1.0;
    for (int i = 0; i < 150 && travelled < 40.0; ++i) {
        float gap = distanceTo(from + travelled * direction);
        clearance = min(clearance, 10.0 * gap / travelled);
        if (gap < 0.0005 * travelled) break;
        travelled += gap;
    }
    return travelled;
}

void main() {
    vec3 ray = normalize(worldPosition - cameraPosition);
    float sunlight;
    float travelled = march(cameraPosition, ray, sunlight);
    vec3 p = cameraPosition + travelled * ray;
    vec2 e = vec2(0.002, 0.0);
    vec3 normal = normalize(vec3(distanceTo(p + e.xyy), distanceTo(p + e.yxy), distanceTo(p + e.yyx)) - distanceTo(p));
    march(p + 0.01 * normal, toSun, sunlight);

    vec3 paint = p.y < -0.98 ? vec3(0.5 + 0.25 * mod(floor(p.x) + floor(p.z), 2.0)) : vec3(0.95, 0.25, 0.1);
    vec3 lit = paint * (sky * (0.25 + 0.15 * normal.y) + max(dot(normal, toSun), 0.0) * max(sunlight, 0.0));
    color = vec4(travelled > 30.0 ? sky : mix(lit, sky, smoothstep(8.0, 30.0, travelled)), 1.0);
}
