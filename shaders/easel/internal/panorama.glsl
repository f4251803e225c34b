// Where a unit direction lies in a panorama whose middle is along -Z.
vec2 easelInPanorama(vec3 direction) {
    float around = direction.xz == vec2(0.0) ? 0.0 : atan(direction.x, -direction.z);
    return vec2(0.5 + around / 6.2831853, acos(clamp(direction.y, -1.0, 1.0)) / 3.14159265);
}
