#include "scene/tangents.h"

#include "core/numbers.h"
#include "scene/internals.h"

namespace easel {

void makeTangents(MeshData& mesh, const std::vector<glm::vec2>& texCoords) {
    if (mesh.topology != Topology::Triangles || texCoords.empty()) return;
    constexpr std::uint8_t plain = 1, mirrored = 2;
    std::vector<std::uint8_t> sides(mesh.positions.size());
    mesh.tangents.assign(mesh.positions.size(), glm::vec4{0});
    for (std::size_t first = 0; first < cornerCount(mesh); first += 3) {
        const std::size_t a = vertexAt(mesh, first), b = vertexAt(mesh, first + 1), c = vertexAt(mesh, first + 2);
        const glm::dvec3 toB = mesh.positions[b] - mesh.positions[a], toC = mesh.positions[c] - mesh.positions[a];
        const glm::dvec2 uvB = texCoords[b] - texCoords[a], uvC = texCoords[c] - texCoords[a];
        const double area = uvB.x * uvC.y - uvB.y * uvC.x;
        // The ways in which u rises and v falls, which are right and up in the image.
        const glm::vec3 right = unitOr((toB * uvC.y - toC * uvB.y) * area, glm::vec3{0});
        const glm::vec3 up = unitOr((toB * uvC.x - toC * uvB.x) * area, glm::vec3{0});
        if (right == glm::vec3{0}) continue;
        for (const std::size_t vertex : {a, b, c}) {
            mesh.tangents[vertex] += glm::vec4(right, 0);
            sides[vertex] |= glm::dot(glm::cross(mesh.normals[vertex], right), up) < 0 ? mirrored : plain;
        }
    }
    for (std::size_t i = 0; i < sides.size(); ++i) {
        const glm::vec3 normal = unitOr(mesh.normals[i], glm::vec3{0}), sum = mesh.tangents[i];
        const glm::vec3 tangent = unitOr(sum - normal * glm::dot(normal, sum), glm::vec3{0});
        const bool isClear = tangent != glm::vec3{0} && sides[i] != (plain | mirrored);
        mesh.tangents[i] = isClear ? glm::vec4(tangent, sides[i] == plain ? 1 : -1) : glm::vec4{0};
    }
}

}  // namespace easel
