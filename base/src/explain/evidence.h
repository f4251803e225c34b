#pragma once

#include "explain/subjects.h"
#include "render/renderer.h"

#include <map>

namespace easel {

/// The pixels that draws have in the picture.
struct Tally {
    std::size_t pixels = 0;
    std::size_t black = 0;
    std::size_t likeBackground = 0;  ///< And not black.
    bool isSpoiltLater = false;      ///< They had a colour until a full-screen pass.
    glm::u8vec4 sample{0};

    /// Whether any can be told from an empty picture.
    bool isSeen() const { return pixels > black + likeBackground; }
    void add(const Tally& other);
};

/// Whether a pixel is too dark to make anything out.
bool isBlack(const glm::u8vec4& bytes);

/// Whether a draw lets what is behind it show.
bool isBlended(const FrameRequests& requests, const DrawRequest& draw);

/// What one pass really drew.
class Evidence {
public:
    Evidence(Renderer& renderer, const FrameRequests& requests, const PassRequest& pass);

    /// Of one of the pass's draws. One that is blended, behind another such, has none.
    const Tally& tallyOf(std::uint32_t draw) const { return tallies_[draw]; }
    /// The opaque draw that covers a pixel of something at this depth; null if none does.
    const DrawRequest* coverOf(glm::ivec2 place, float depth, bool isSeeThrough) const;

private:
    Sighting look(Renderer& renderer, const FrameRequests& requests, bool withBlended) const;
    void count(const Sighting& sighting, const Image* finished);

    const PassRequest& pass_;
    Sighting opaque_;
    std::vector<Tally> tallies_;
};

}  // namespace easel
