// The real main of a student's vertex stage. Theirs is renamed, and called from here.
#include "easel/internal/layer_outputs.glsl"

in vec3 easelMeshNormal;
in vec2 easelMeshTexCoord;
in vec4 easelMeshColor;
in vec2 easelMeshTexCoord2;

void main() {
    gl_PointSize = easelDraw.pointSize;
    easelStudentMain();
    easelWriteLayerOutputs(easelInstances[easelInstance()], easelPass.clipToWorld * gl_Position, easelMeshNormal,
                           vec4(easelMeshTexCoord, easelMeshTexCoord2), easelMeshColor);
}
