#ifndef EASEL_SRGB_GLSL
#define EASEL_SRGB_GLSL

vec3 easelDecodeSrgb(vec3 encoded) {
    return mix(encoded / 12.92, pow((encoded + 0.055) / 1.055, vec3(2.4)), greaterThan(encoded, vec3(0.04045)));
}

#endif
