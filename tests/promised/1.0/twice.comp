#version 450
layout(local_size_x = 2) in;
layout(binding = 0) buffer Numbers { float numbers[]; };

void main() { numbers[gl_GlobalInvocationID.x] *= 2.0; }
