#pragma once

#include "import/fbx/fbx_scene.h"
#include "import/warnings.h"

#include <span>

namespace easel::fbx {

/// A mesh's bones and blend shapes, by corner.
class Deformation {
public:
    Deformation(const Mesh& mesh, Warnings& warnings);

    /// Whether two corners move alike, so that they may share a vertex.
    bool isSame(std::size_t corner, std::size_t other) const;
    /// Fills the arrays of a mesh whose vertices came from these corners.
    void addTo(MeshData& data, std::span<const std::size_t> corners) const;
    /// The skin, with nodes in place of shapes; null if there is none. Its last joint is `owner`, for what no bone
    /// pulls.
    std::shared_ptr<Skin> skin(std::size_t owner) const;

private:
    const Mesh& mesh_;
    std::vector<JointWeights> pulls_;
};

}  // namespace easel::fbx
