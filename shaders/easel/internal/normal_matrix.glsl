#ifndef EASEL_NORMAL_MATRIX_GLSL
#define EASEL_NORMAL_MATRIX_GLSL

// The inverse transpose is the cofactors over the determinant. Without the division it still serves a flattened shape.
mat3 easelNormalMatrix(mat4 model) {
    vec3 x = model[0].xyz, y = model[1].xyz, z = model[2].xyz;
    float volume = dot(x, cross(y, z));
    return mat3(cross(y, z), cross(z, x), cross(x, y)) * (abs(volume) > 1e-37 && abs(volume) < 1e37 ? 1.0 / volume : 1.0);
}

#endif
