#pragma once

#include "scene/frame_requests.h"

#include <easel/frame.h>

namespace easel {

/// The version of what `dumpScene` writes.
constexpr int sceneDumpFormat = 1;

/// The scene and all that was drawn in a frame, as JSON. `FrameRequests::keepsObjects` must have been set for it.
std::string dumpScene(const Scene& scene, const FrameRequests& requests, const Frame& frame);

}  // namespace easel
