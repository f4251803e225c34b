#include <easel/canvas.h>

#include "core/log.h"
#include "scene/frame_requests.h"
#include "scene/internals.h"

namespace easel {
namespace {

void addObject(FrameRequests& requests, const MultiShapeObject& object, const glm::mat4& root) {
    if (!object.visible) return;
    const auto placed = requests.hierarchy.place(object, root);
    const auto& nodes = Internals::nodes(object);
    for (std::size_t i = 0; i < placed.size(); ++i) {
        const Shape& shape = *nodes[i].shape;
        if (placed[i].visible && shape.mesh) requests.add(shape.mesh, placed[i].world, shape.material);
    }
}

}  // namespace

void Canvas::draw(const Scene& scene) {
    for (const MultiShapeObject& object : scene) addObject(requests_, object, object.transform);
}

void Canvas::draw(const MultiShapeObject& object, const glm::mat4& matrix) {
    addObject(requests_, object, matrix * object.transform);
}

void Canvas::draw(const Mesh& mesh, const glm::mat4& matrix, const Material& material) {
    if (mesh) return requests_.add(mesh, matrix, material);
    warnOnce("canvas.draw was given an empty Mesh, so it drew nothing; give it a value first, such as Mesh::cube()");
}

// Every line is the same mesh under another matrix, so lines of one colour become one instanced draw.
void Canvas::line(const glm::vec3& from, const glm::vec3& to, const glm::vec3& color) {
    static const Mesh unitLine(MeshData{.positions = {{0, 0, 0}, {1, 0, 0}}, .topology = Topology::Lines});
    glm::mat4 matrix = glm::translate(from);
    matrix[0] = glm::vec4(to - from, 0);
    requests_.add(unitLine, matrix, Material::unlit(color));
}

void Canvas::axes(const glm::mat4& matrix, float length) {
    const glm::mat3 colors{1};
    for (int axis = 0; axis < 3; ++axis) line(matrix[3], matrix[3] + length * matrix[axis], colors[axis]);
}

void Canvas::box(const Bounds& bounds, const glm::vec3& color, const glm::mat4& matrix) {
    if (bounds.empty()) return;
    const auto corner = [&](int bits) {
        const glm::bvec3 isHigh(bits & 1, bits & 2, bits & 4);
        return glm::vec3(matrix * glm::vec4(glm::mix(bounds.min, bounds.max, isHigh), 1));
    };
    for (int bits = 0; bits < 8; ++bits) {
        for (const int axis : {1, 2, 4}) {
            if ((bits & axis) == 0) line(corner(bits), corner(bits | axis), color);
        }
    }
}

}  // namespace easel
