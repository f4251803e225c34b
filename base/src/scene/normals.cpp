#include "scene/normals.h"

#include "core/numbers.h"
#include "scene/internals.h"

#include <algorithm>
#include <numeric>

namespace easel {
namespace {

const glm::vec3 anyNormal{0, 1, 0};  // for faces of no area, which are never seen

// Weighting faces by their angle at a vertex makes its normal the same however they are cut into triangles.
float angleAt(const glm::vec3& before, const glm::vec3& corner, const glm::vec3& after) {
    const glm::vec3 a = unitOr(before - corner, glm::vec3{0}), b = unitOr(after - corner, glm::vec3{0});
    return std::acos(std::clamp(glm::dot(a, b), -1.0f, 1.0f));
}

glm::vec3 triangleNormal(const MeshData& mesh, std::size_t firstCorner, const glm::vec3& fallback) {
    return unitOr(areaVector(3, [&](std::size_t i) { return mesh.positions[vertexAt(mesh, firstCorner + i)]; }),
                  fallback);
}

std::vector<glm::vec3> averageNormals(const MeshData& mesh) {
    std::vector<glm::vec3> sums(mesh.positions.size(), glm::vec3{0});
    for (std::size_t first = 0; first < cornerCount(mesh); first += 3) {
        const glm::vec3 normal = triangleNormal(mesh, first, glm::vec3{0});
        const auto point = [&](std::size_t i) { return mesh.positions[vertexAt(mesh, first + i % 3)]; };
        for (std::size_t i = 0; i < 3; ++i) {
            sums[vertexAt(mesh, first + i)] += normal * angleAt(point(i + 2), point(i), point(i + 1));
        }
    }
    for (glm::vec3& sum : sums) sum = unitOr(sum, anyNormal);
    return sums;
}

template <class Value>
void unshare(std::vector<Value>& values, const std::vector<std::uint32_t>& indices) {
    if (values.empty() || indices.empty()) return;
    std::vector<Value> result(indices.size());
    for (std::size_t i = 0; i < indices.size(); ++i) result[i] = values[indices[i]];
    values = std::move(result);
}

// Makes the normals of the smooth faces, one position at a time.
class Smoother {
public:
    Smoother(Polygons& polygons, std::span<const std::optional<std::int32_t>> smoothing)
        : polygons_(polygons), smoothing_(smoothing), faceNormals_(polygons.faceCount()) {}

    void run() {
        for (std::size_t face = 0; face < polygons_.faceCount(); ++face) {
            if (!smoothing_[face]) continue;
            const auto corners = polygons_.face(face);
            const auto point = [&](std::size_t i) { return polygons_.positions[corners[i].position]; };
            faceNormals_[face] = unitOr(areaVector(corners.size(), point), glm::vec3{0});
            if (smoothing_[face] == Flat) shadeFlat(face);
        }
        sortCornersByPosition();
        for (std::size_t position = 0; position < polygons_.positions.size(); ++position) {
            shadeAround({uses_.data() + starts_[position], uses_.data() + starts_[position + 1]});
        }
    }

private:
    struct Use {
        std::uint32_t face;
        std::uint32_t corner;
        float angle;
    };

    void shadeFlat(std::size_t face) {
        const std::size_t first = polygons_.normals.size();
        for (std::size_t i = polygons_.faceStarts[face]; i < polygons_.faceStarts[face + 1]; ++i) {
            assign(polygons_.corners[i], unitOr(faceNormals_[face], anyNormal), first);
        }
    }

    void sortCornersByPosition() {
        const auto isSmooth = [&](std::size_t face) { return smoothing_[face].value_or(Flat) != Flat; };
        starts_.assign(polygons_.positions.size() + 2, 0);
        for (std::size_t face = 0; face < polygons_.faceCount(); ++face) {
            if (!isSmooth(face)) continue;
            for (const Corner& corner : polygons_.face(face)) ++starts_[corner.position + 2];
        }
        std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
        uses_.resize(starts_.back());
        for (std::uint32_t face = 0; face < polygons_.faceCount(); ++face) {
            if (!isSmooth(face)) continue;
            const auto corners = polygons_.face(face);
            const auto point = [&](std::size_t i) { return polygons_.positions[corners[i % corners.size()].position]; };
            for (std::uint32_t i = 0; i < corners.size(); ++i) {
                const float angle = angleAt(point(i + corners.size() - 1), point(i), point(i + 1));
                uses_[starts_[corners[i].position + 1]++] = {face, polygons_.faceStarts[face] + i, angle};
            }
        }
    }

    void shadeAround(std::span<Use> uses) {
        const auto groupOf = [&](const Use& use) { return *smoothing_[use.face]; };
        std::sort(uses.begin(), uses.end(), [&](const Use& a, const Use& b) {
            return std::pair(groupOf(a), a.corner) < std::pair(groupOf(b), b.corner);
        });
        const std::size_t firstNormal = polygons_.normals.size();
        for (std::size_t first = 0, end = 0; first < uses.size(); first = end) {
            while (end < uses.size() && groupOf(uses[end]) == groupOf(uses[first])) ++end;
            const std::span<const Use> group = uses.subspan(first, end - first);
            const bool byAngle = groupOf(group[0]) == SmoothByAngle;
            const glm::dvec3 whole = byAngle ? glm::dvec3{0} : sumOfAll(group);
            for (const Use& use : group) {
                const glm::vec3 own = faceNormals_[use.face];
                const glm::dvec3 sum = byAngle ? sumOfSimilar(group, own) : whole;
                assign(polygons_.corners[use.corner], unitOr(sum, unitOr(own, anyNormal)), firstNormal);
            }
        }
    }

    glm::dvec3 sumOfAll(std::span<const Use> group) const {
        glm::dvec3 sum{0};
        for (const Use& use : group) sum += faceNormals_[use.face] * use.angle;
        return sum;
    }

    glm::dvec3 sumOfSimilar(std::span<const Use> group, const glm::vec3& own) const {
        constexpr float creaseCosine = 0.5736f;          // 55 degrees: a hexagonal nut keeps its edges
        const std::size_t step = 1 + group.size() / 64;  // A sample, where thousands meet at the tip of a cone.
        glm::dvec3 sum{0};
        for (std::size_t i = 0; i < group.size(); i += step) {
            const glm::vec3& normal = faceNormals_[group[i].face];
            if (glm::dot(normal, own) > creaseCosine) sum += normal * group[i].angle;
        }
        return sum;
    }

    // Reuses a normal just made if it is the same, so that the corners can share a vertex.
    void assign(Corner& corner, const glm::vec3& normal, std::size_t firstCandidate) {
        if (corner.normal != Corner::absent) return;
        auto& normals = polygons_.normals;
        constexpr std::size_t lookBack = 8;
        std::size_t index = std::max(firstCandidate + lookBack, normals.size()) - lookBack;
        while (index < normals.size() && normals[index] != normal) ++index;
        if (index == normals.size()) normals.push_back(normal);
        corner.normal = static_cast<std::int32_t>(index);
    }

    Polygons& polygons_;
    std::span<const std::optional<std::int32_t>> smoothing_;
    std::vector<glm::vec3> faceNormals_;
    std::vector<std::uint32_t> starts_;  // where each position's uses start
    std::vector<Use> uses_;
};

}  // namespace

bool isUsableNormal(const glm::vec3& normal) { return isFinite(normal) && normal != glm::vec3{0}; }

std::size_t completeNormals(MeshData& mesh) {
    if (mesh.topology != Topology::Triangles) return 0;
    if (mesh.normals.empty()) {
        mesh.normals = averageNormals(mesh);
        return 0;
    }
    if (std::all_of(mesh.normals.begin(), mesh.normals.end(), isUsableNormal)) return 0;
    const std::vector<glm::vec3> generated = averageNormals(mesh);
    std::size_t replaced = 0;
    for (std::size_t i = 0; i < generated.size(); ++i) {
        if (isUsableNormal(mesh.normals[i])) continue;
        mesh.normals[i] = generated[i];
        ++replaced;
    }
    return replaced;
}

void makeFlatNormals(MeshData& mesh) {
    unshare(mesh.positions, mesh.indices);
    unshare(mesh.texCoords, mesh.indices);
    unshare(mesh.texCoords2, mesh.indices);
    unshare(mesh.colors, mesh.indices);
    unshare(mesh.jointWeights, mesh.indices);
    mesh.tangents = {};  // They belong to normals that the file does not have.
    for (MorphTarget& target : mesh.morphTargets) {
        unshare(target.positions, mesh.indices);
        target.normals = target.tangents = {};
    }
    mesh.indices = {};
    mesh.normals.resize(mesh.positions.size());
    for (std::size_t first = 0; first < mesh.positions.size(); first += 3) {
        std::fill_n(&mesh.normals[first], 3, triangleNormal(mesh, first, anyNormal));
    }
    addMorphNormals(mesh);
}

void addMorphNormals(MeshData& mesh) {
    if (mesh.morphTargets.empty() || mesh.topology != Topology::Triangles) return;
    const std::vector<glm::vec3> before = averageNormals(mesh);
    MeshData morphed{.positions = mesh.positions, .indices = mesh.indices};
    for (MorphTarget& target : mesh.morphTargets) {
        if (target.positions.empty() || !target.normals.empty()) continue;
        for (std::size_t i = 0; i < before.size(); ++i) morphed.positions[i] = mesh.positions[i] + target.positions[i];
        target.normals = averageNormals(morphed);
        for (std::size_t i = 0; i < before.size(); ++i) target.normals[i] -= before[i];
    }
}

void completeNormals(Polygons& polygons, std::span<const std::optional<std::int32_t>> smoothing) {
    Smoother(polygons, smoothing).run();
}

}  // namespace easel
