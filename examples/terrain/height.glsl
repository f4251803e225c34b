// A peak of 1.8 in the middle, with ridges that run down from it.
float heightAt(vec2 p) {
    float radius = length(p), ridges = 0.0, strength = 0.4;
    for (int i = 0; i < 5; ++i) {
        ridges += strength * (0.55 - abs(sin(p.x + sin(p.y))));
        p = mat2(1.6, 1.2, -1.2, 1.6) * p + 1.0;
        strength *= 0.5;
    }
    return 2.4 * exp(-radius * radius / 8.0 - radius / 5.0) - 0.6 + ridges * smoothstep(0.0, 1.2, radius);
}
