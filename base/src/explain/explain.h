// "Why can't I see it?"
#pragma once

#include "render/renderer.h"

namespace easel {

/// One line of the answer.
struct Finding {
    std::string object;  ///< The name of the object that it is about, if it is about one.
    std::string text;    ///< The thing, the cause and the remedy.
};

/// Judges the frame that was rendered last, which `FrameRequests::keepsObjects` must have been set for. What is seen
/// gets no finding. Each thing that is not costs a few small draws, so it stops after `most` of those.
std::vector<Finding> explain(const Scene& scene, FrameRequests& requests, Renderer& renderer,
                             std::size_t most = SIZE_MAX);

}  // namespace easel
