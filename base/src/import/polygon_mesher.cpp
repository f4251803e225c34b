#include "import/polygon_mesher.h"

#include "core/large_arrays.h"
#include "core/numbers.h"
#include "core/thread_pool.h"
#include "import/mend.h"
#include "import/triangulate.h"
#include "scene/internals.h"
#include "scene/normals.h"

namespace easel {
namespace {

constexpr std::uint32_t noVertex = ~0U;
constexpr std::size_t worthAThread = 50'000;

}  // namespace

PolygonMesher::PolygonMesher(Polygons polygons, std::span<const FaceRun> runs, Warnings& warnings)
    : polygons_(std::move(polygons)), warnings_(warnings), newest_(polygons_.positions.size(), noVertex) {
    mendNumbers(runs);
    addMissingNormals(runs);
}

void PolygonMesher::mendNumbers(std::span<const FaceRun> runs) {
    hasBadPositions_ = !std::all_of(polygons_.positions.begin(), polygons_.positions.end(), isFinite<3>);
    mendTexCoords(polygons_.texCoords, warnings_);
    mendColors(polygons_.colors, warnings_);
    if (std::all_of(polygons_.normals.begin(), polygons_.normals.end(), isUsableNormal)) return;
    for (const FaceRun& run : runs) {
        for (std::size_t i = polygons_.faceStarts[run.first]; i < polygons_.faceStarts[run.end]; ++i) {
            std::int32_t& normal = polygons_.corners[i].normal;
            if (normal == Corner::absent || isUsableNormal(polygons_.normals[normal])) continue;
            normal = Corner::absent;
            if (run.topology == Topology::Triangles) warnOfBadNormals(warnings_);
        }
    }
}

void PolygonMesher::addMissingNormals(std::span<const FaceRun> runs) {
    const auto lacksNormal = [](const Corner& corner) { return corner.normal == Corner::absent; };
    if (std::none_of(polygons_.corners.begin(), polygons_.corners.end(), lacksNormal)) return;
    std::vector<std::optional<std::int32_t>> smoothing(polygons_.faceCount());
    for (const FaceRun& run : runs) {
        for (std::size_t face = run.first; face < run.end && run.topology == Topology::Triangles; ++face) {
            if (polygons_.face(face).size() >= 3) smoothing[face] = run.smoothing;
        }
    }
    completeNormals(polygons_, smoothing);
}

MeshData PolygonMesher::build(std::span<const FaceRun> runs, std::vector<std::size_t>* origins) {
    MeshData mesh{.topology = runs.front().topology};
    std::size_t corners = 0;
    for (const FaceRun& run : runs) corners += polygons_.faceStarts[run.end] - polygons_.faceStarts[run.first];
    reserveLarge(mesh.indices, corners);
    reserveLarge(vertices_, std::min(corners, polygons_.positions.size()));
    for (const FaceRun& run : runs) {
        for (std::size_t face = run.first; face < run.end; ++face) addFace(polygons_.face(face), mesh);
    }
    fillArrays(mesh);
    for (const Vertex& vertex : vertices_) newest_[vertex.corner.position] = noVertex;
    for (std::size_t i = 0; origins && i < vertices_.size(); ++i) origins->push_back(vertices_[i].corner.position);
    vertices_.clear();
    return mesh;
}

void PolygonMesher::addFace(std::span<const Corner> corners, MeshData& mesh) {
    const auto isBad = [&](const Corner& corner) { return !isFinite(polygons_.positions[corner.position]); };
    if (hasBadPositions_ && std::any_of(corners.begin(), corners.end(), isBad)) return warnOfBadPositions(warnings_);
    const std::size_t each = cornersPerPrimitive(mesh.topology);
    if (corners.size() < each) return;

    if (corners.size() == each || mesh.topology == Topology::Points) {
        for (const Corner& corner : corners) mesh.indices.push_back(vertexFor(corner));
    } else if (mesh.topology == Topology::Lines) {
        for (std::size_t i = 1; i < corners.size(); ++i) {
            mesh.indices.insert(mesh.indices.end(), {vertexFor(corners[i - 1]), vertexFor(corners[i])});
        }
    } else {
        outline_.clear();
        for (const Corner& corner : corners) outline_.push_back(polygons_.positions[corner.position]);
        triangulate(outline_, triangles_);
        for (const std::uint32_t i : triangles_) mesh.indices.push_back(vertexFor(corners[i]));
    }
}

// A position rarely has more than a few vertices, so a short chain beats hashing. A long one is not searched to its
// end: a vertex stored twice does no harm.
std::uint32_t PolygonMesher::vertexFor(const Corner& corner) {
    std::uint32_t& newest = newest_[corner.position];
    int stepsLeft = 24;
    for (std::uint32_t at = newest; at != noVertex && stepsLeft > 0; at = vertices_[at].next, --stepsLeft) {
        const Corner& known = vertices_[at].corner;
        if (known.texCoord == corner.texCoord && known.normal == corner.normal) return at;
    }
    vertices_.push_back({corner, newest});
    return newest = static_cast<std::uint32_t>(vertices_.size() - 1);
}

void PolygonMesher::fillArrays(MeshData& mesh) {
    const auto gather = [&](auto& target, const auto& source, std::int32_t Corner::*index) {
        resizeLarge(target, vertices_.size());
        parallelSlices(vertices_.size(), worthAThread, [&](std::size_t first, std::size_t end) {
            for (std::size_t i = first; i < end; ++i) {
                const std::int32_t at = vertices_[i].corner.*index;
                if (at != Corner::absent) target[i] = source[at];
            }
        });
    };
    const auto hasNormal = [](const Vertex& vertex) { return vertex.corner.normal != Corner::absent; };
    const auto hasTexCoord = [](const Vertex& vertex) { return vertex.corner.texCoord != Corner::absent; };
    gather(mesh.positions, polygons_.positions, &Corner::position);
    if (!polygons_.colors.empty()) gather(mesh.colors, polygons_.colors, &Corner::position);
    if (std::all_of(vertices_.begin(), vertices_.end(), hasNormal))
        gather(mesh.normals, polygons_.normals, &Corner::normal);
    if (std::any_of(vertices_.begin(), vertices_.end(), hasTexCoord))
        gather(mesh.texCoords, polygons_.texCoords, &Corner::texCoord);
    parallelSlices(mesh.normals.size(), worthAThread, [&](std::size_t first, std::size_t end) {
        for (std::size_t i = first; i < end; ++i) mesh.normals[i] = unitOr(mesh.normals[i], mesh.normals[i]);
    });
}

}  // namespace easel
