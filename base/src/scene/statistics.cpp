#include "scene/statistics.h"

#include "scene/hierarchy.h"
#include "scene/internals.h"
#include "scene/polygons.h"

#include <unordered_set>

namespace easel {
namespace {

double areaOf(const PosedMesh& posed) {
    const MeshData& data = posed.mesh.data();
    const glm::dmat3 matrix(posed.world);
    // The cofactor matrix takes an area vector to the moved triangle's.
    const glm::dmat3 cofactors{glm::cross(matrix[1], matrix[2]), glm::cross(matrix[2], matrix[0]),
                               glm::cross(matrix[0], matrix[1])};
    double sum = 0;
    for (std::size_t first = 0, count = cornerCount(data); first < count; first += 3) {
        const auto point = [&](std::size_t i) {
            const std::size_t vertex = vertexAt(data, first + i);
            return posed.isDeformed() ? posed.position(vertex) : data.positions[vertex];
        };
        sum += glm::length(cofactors * areaVector(3, point));
    }
    return sum / 2;
}

}  // namespace

Statistics measure(const MultiShapeObject& object) {
    std::unordered_set<const MeshData*> counted;
    Statistics result;
    for (const Shape& shape : object) {
        const MeshData& data = shape.mesh.data();
        if (counted.insert(&data).second) result.vertices += data.positions.size();
        if (data.topology == Topology::Points) result.points += cornerCount(data);
        if (data.topology == Topology::Lines) result.lines += cornerCount(data) / 2;
        if (data.topology == Topology::Triangles) result.triangles += cornerCount(data) / 3;
    }
    return result;
}

double areaOf(const MultiShapeObject& object) {
    Hierarchy hierarchy;
    const auto placed = hierarchy.place(object, object.transform);
    double area = 0;
    for (std::size_t i = 0; i < placed.size(); ++i) {
        if (object[i].mesh.data().topology == Topology::Triangles) area += areaOf(hierarchy.meshOf(i));
    }
    return area;
}

}  // namespace easel
