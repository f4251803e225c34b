// The ready-made meshes.
#include <easel/mesh.h>

#include "core/log.h"

#include <cmath>

namespace easel {
namespace {

constexpr float pi = glm::pi<float>();

struct SurfacePoint {
    glm::vec3 position;
    glm::vec3 normal;
};

void addTriangle(MeshData& mesh, std::uint32_t a, std::uint32_t b, std::uint32_t c) {
    const auto& p = mesh.positions;
    const bool collapsed = p[a] == p[b] || p[b] == p[c] || p[c] == p[a];  // as at a pole
    if (!collapsed) mesh.indices.insert(mesh.indices.end(), {a, b, c});
}

// Seen from its front, u runs to the right and v downwards, like an image.
template <class Surface>
void addGrid(MeshData& mesh, int columns, int rows, const Surface& surface) {
    const auto first = static_cast<std::uint32_t>(mesh.positions.size());
    for (int row = 0; row <= rows; ++row) {
        for (int column = 0; column <= columns; ++column) {
            const glm::vec2 uv = glm::vec2(column, row) / glm::vec2(columns, rows);
            const SurfacePoint point = surface(uv.x, uv.y);
            mesh.positions.push_back(point.position);
            mesh.normals.push_back(point.normal);
            mesh.texCoords.push_back(uv);
        }
    }
    for (int row = 0; row < rows; ++row) {
        for (int column = 0; column < columns; ++column) {
            const std::uint32_t top = first + row * (columns + 1) + column, bottom = top + columns + 1;
            addTriangle(mesh, top, bottom, bottom + 1);
            addTriangle(mesh, top, bottom + 1, top + 1);
        }
    }
}

// Once around Y, starting at the back, so that the middle of a texture faces +Z. Both ends meet exactly.
glm::vec3 around(float u) {
    const float angle = u < 1 ? 2 * pi * u : 0;
    return {-std::sin(angle), 0, -std::cos(angle)};
}

// `side` is 1 for the top and -1 for the bottom.
void addCap(MeshData& mesh, int segments, float side) {
    const std::size_t first = mesh.positions.size();
    addGrid(mesh, segments, 1, [side](float u, float v) {
        const glm::vec3 normal{0, side, 0};
        return SurfacePoint{0.5f * (normal + (side > 0 ? v : 1 - v) * around(u)), normal};
    });
    for (std::size_t i = first; i < mesh.positions.size(); ++i) {
        mesh.texCoords[i] = glm::vec2{mesh.positions[i].x, side * mesh.positions[i].z} + 0.5f;
    }
}

void checkSegments(const char* shape, int segments, int least) {
    constexpr int most = 4096;
    if (segments >= least && segments <= most) return;
    fail("Mesh::{}({}) cannot be made; give between {} and {} segments", shape, segments, least, most);
}

}  // namespace

Mesh Mesh::cube() {
    MeshData mesh;
    for (const glm::vec3& normal : {glm::vec3{1, 0, 0}, {-1, 0, 0}, {0, 1, 0}, {0, -1, 0}, {0, 0, 1}, {0, 0, -1}}) {
        const glm::vec3 up = normal.y == 0 ? glm::vec3{0, 1, 0} : glm::vec3{0, 0, -normal.y};
        const glm::vec3 right = glm::cross(up, normal);
        addGrid(mesh, 1, 1, [&](float u, float v) {
            return SurfacePoint{0.5f * normal + (u - 0.5f) * right + (0.5f - v) * up, normal};
        });
    }
    return Mesh(std::move(mesh));
}

Mesh Mesh::sphere(int segments) {
    checkSegments("sphere", segments, 3);
    MeshData mesh;
    addGrid(mesh, segments, (segments + 1) / 2, [](float u, float v) {
        const float radius = v < 1 ? std::sin(pi * v) : 0;
        const glm::vec3 normal = radius * around(u) + glm::vec3{0, std::cos(pi * v), 0};
        return SurfacePoint{0.5f * normal, normal};
    });
    return Mesh(std::move(mesh));
}

Mesh Mesh::plane(int segments) {
    checkSegments("plane", segments, 1);
    MeshData mesh;
    addGrid(mesh, segments, segments, [](float u, float v) {
        return SurfacePoint{{u - 0.5f, 0, v - 0.5f}, {0, 1, 0}};
    });
    return Mesh(std::move(mesh));
}

Mesh Mesh::cylinder(int segments) {
    checkSegments("cylinder", segments, 3);
    MeshData mesh;
    addGrid(mesh, segments, 1, [](float u, float v) {
        return SurfacePoint{0.5f * around(u) + glm::vec3{0, 0.5f - v, 0}, around(u)};
    });
    addCap(mesh, segments, 1);
    addCap(mesh, segments, -1);
    return Mesh(std::move(mesh));
}

Mesh Mesh::cone(int segments) {
    checkSegments("cone", segments, 3);
    MeshData mesh;
    constexpr int rows = 8;  // With one row, the normals near the tip would shade in stripes.
    addGrid(mesh, segments, rows, [](float u, float v) {
        return SurfacePoint{0.5f * v * around(u) + glm::vec3{0, 0.5f - v, 0},
                            glm::normalize(around(u) + glm::vec3{0, 0.5f, 0})};
    });
    addCap(mesh, segments, -1);
    return Mesh(std::move(mesh));
}

Mesh Mesh::torus(int segments) {
    checkSegments("torus", segments, 3);
    MeshData mesh;
    addGrid(mesh, segments, std::max(segments / 2, 3), [](float u, float v) {
        const glm::vec3 ring = around(v);
        const glm::vec3 normal = ring.z * around(u) + glm::vec3{0, -ring.x, 0};
        return SurfacePoint{0.375f * around(u) + 0.125f * normal, normal};
    });
    return Mesh(std::move(mesh));
}

}  // namespace easel
