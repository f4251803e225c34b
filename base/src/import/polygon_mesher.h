#pragma once

#include "import/warnings.h"
#include "scene/polygons.h"

#include <easel/mesh.h>

#include <optional>

namespace easel {

/// Faces that follow each other and are alike.
struct FaceRun {
    std::size_t first, end;
    Topology topology;  ///< A "face" may also be a polyline or a set of points.
    std::int32_t smoothing;
};

/// Makes meshes of polygons: mends bad numbers, adds missing normals, triangulates, and merges equal corners.
class PolygonMesher {
public:
    /// `runs` cover all the faces.
    PolygonMesher(Polygons polygons, std::span<const FaceRun> runs, Warnings& warnings);

    /// One mesh of some of the runs, which share a topology. It may be empty.
    /// `origins` gets the index of the position that each vertex came from.
    MeshData build(std::span<const FaceRun> runs, std::vector<std::size_t>* origins = nullptr);

private:
    void mendNumbers(std::span<const FaceRun> runs);
    void addMissingNormals(std::span<const FaceRun> runs);
    void addFace(std::span<const Corner> corners, MeshData& mesh);
    std::uint32_t vertexFor(const Corner& corner);
    void fillArrays(MeshData& mesh);

    struct Vertex {
        Corner corner;
        std::uint32_t next;  // the vertex made before it from the same position
    };

    Polygons polygons_;
    Warnings& warnings_;
    bool hasBadPositions_ = false;
    std::vector<std::uint32_t> newest_;  // for each position, the last vertex made from it
    std::vector<Vertex> vertices_;
    std::vector<glm::vec3> outline_;
    std::vector<std::uint32_t> triangles_;
};

}  // namespace easel
