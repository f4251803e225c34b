#pragma once

#include "render/frustum.h"
#include "render/look.h"
#include "scene/frame_requests.h"

namespace easel {

/// Which faces a draw leaves out.
enum class CulledFaces : std::uint8_t { None, Back, Front };

/// One instanced draw: a mesh and a material, under several matrices.
struct Batch {
    std::uint32_t mesh;
    std::uint32_t material;
    bool mirrored;  ///< Its matrices turn the winding around.
    DrawKind kind = DrawKind::Shape;
    std::uint32_t copies = 0;  ///< Above 0, it is one shape drawn that many times.
    Look look{};
    CulledFaces culled = CulledFaces::None;
    std::uint32_t firstInstance = 0;
    std::uint32_t instanceCount = 0;
};

/// How a pass is looked at.
struct Viewing {
    float aspect;
    Layer layer;
    glm::mat4 zoom{1};  ///< From clip space to that of the part of the picture which is wanted. The rest is culled.
};

/// A pass's requests, culled, grouped and put in order. It needs no GPU, and keeps its memory from frame to frame.
class DrawList {
public:
    /// Work on fewer draws than this is not shared out.
    static constexpr std::size_t drawsWorthAThread = 1024;
    /// Opaque batches come first, in the order requested, and then blended ones from back to front. A draw
    /// with no depth test keeps its place, and what comes after it is ordered anew.
    void build(const FrameRequests& requests, const PassRequest& pass, const Viewing& viewing);

    std::vector<Batch> batches;
    std::vector<std::uint32_t> instances;  ///< Indices into the pass's draws.
    std::size_t culledCount = 0;
    glm::mat4 view{1}, projection{1};
    glm::vec2 depthRange{0};  ///< How far the nearest and the farthest thing drawn are.

private:
    struct Visible {
        std::uint32_t draw;
        std::uint32_t group;
        float depth;
    };

    // Where a draw is for the camera. Its box reaches this far before and behind its middle's depth.
    struct Sight {
        float depth, reach;
        bool isInFrustum, isValid, mirrored;
    };

    Sight sightOf(const Bounds& own, const glm::mat4& world, const Frustum& frustum) const;
    void collect(const FrameRequests& requests, const PassRequest& pass);
    Batch describe(const FrameRequests& requests, const DrawRequest& draw, bool mirrored) const;
    std::uint32_t groupOf(const FrameRequests& requests, const DrawRequest& draw, bool mirrored, bool alone);
    void addInOrder(const FrameRequests& requests, std::uint32_t draw, Batch batch);
    void flush(const FrameRequests& requests);
    void batchOpaque();
    void batchBlended(const FrameRequests& requests);

    Layer layer_ = Layer::Own;
    std::vector<Sight> sights_;
    std::vector<Batch> groups_;
    std::vector<std::uint32_t> firstGroupOf_;  // by material
    IndexTable groupTable_;                    // the other groups
    std::vector<Visible> opaque_, blended_;
};

}  // namespace easel
