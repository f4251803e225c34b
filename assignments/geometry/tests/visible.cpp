#include "measures.h"

namespace {

// A tent of a large face and a small one.
const std::vector<glm::vec3> tent{{0, 1, 0}, {0, 1, -1}, {-4, 0, 0}, {1, 0, 0}};
const std::vector<std::uint32_t> tentFaces{0, 1, 2, 0, 3, 1};

}  // namespace

EASEL_TEST(grid) { measureGrid(report, 3, 2); }

EASEL_TEST(lathe) {
    const std::vector<glm::vec2> profile{{1, 0}, {3, 1}, {2, 5}};
    report.add("u = 0, v = 0", lathePoint(profile, 0, 0));
    report.add("u = 0.25, v = 0.25", lathePoint(profile, 0.25f, 0.25f));
    report.add("u = 0.6, v = 0.9", lathePoint(profile, 0.6f, 0.9f));
    report.add("u = 1, v = 1", lathePoint(profile, 1, 1));
}

EASEL_TEST(torus) {
    report.add("u = 0, v = 0", torusPoint(3, 1, 0, 0));
    report.add("u = 0.25, v = 0.25", torusPoint(3, 1, 0.25f, 0.25f));
    report.add("u = 0.7, v = 0.6", torusPoint(2, 0.5f, 0.7f, 0.6f));
}

EASEL_TEST(smooth) {
    const std::vector<glm::vec3> normals = smoothNormals(tent, tentFaces);
    report.add("normals", normals.size());
    report.add("on the large face alone", normals.at(2));
    report.add("on the ridge", normals.at(0));
}

// By sums, so that the order of the vertices is free.
EASEL_TEST(flat) {
    const easel::MeshData mesh = flatShaded(tent, tentFaces);
    glm::vec3 normals{0}, positions{0}, paired{0};
    for (std::size_t i = 0; i < mesh.positions.size() && i < mesh.normals.size(); ++i) {
        normals += mesh.normals[i];
        positions += mesh.positions[i];
        paired += mesh.normals[i] * mesh.positions[i].x;
    }
    const auto corner = [&](std::size_t i) { return mesh.positions.at(mesh.indices.empty() ? i : mesh.indices.at(i)); };
    report.add("vertices", mesh.positions.size());
    report.add("the sum of the normals", normals);
    report.add("the sum of the positions", positions);
    report.add("the sum of each normal times its x", paired);
    report.add("the first face looks up", glm::cross(corner(1) - corner(0), corner(2) - corner(0)).y > 0);
}
