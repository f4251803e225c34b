// Why something is not seen, as far as its fields and matrices tell. None of this needs a GPU.
#pragma once

#include "explain/subjects.h"

namespace easel {

/// Where a draw's vertices are, as a pass's camera sees them.
struct Footprint {
    Bounds world;
    Bounds eye;     ///< The camera looks along -Z.
    Bounds pixels;  ///< Of those in front of the camera. Z is depth.
    unsigned
        outside{};  ///< A bit for each plane of the view that all are outside of: near, far, left, right, down, up.
};

/// Works it out, for a picture of this size.
Footprint footprintOf(const FrameRequests& requests, const DrawPlace& draw, glm::vec2 size);

/// Why a subject has no draw with anything in it. Empty if it has one.
std::string whyUndrawn(const FrameRequests& requests, const Subject& subject);

/// A cause and its remedy, with its place in the order in which causes are given.
struct Cause {
    int rank = 0;
    std::string text{};  ///< Empty if there is none.
};

/// What is wrong with a draw's matrix.
Cause matrixFault(const FrameRequests& requests, const DrawRequest& draw);

/// Why a draw is out of the camera's sight.
Cause viewFault(const Footprint& footprint, const Camera& camera);

/// Why a draw that is not out of sight covers no pixel.
std::string whyNoPixels(const DrawRequest& draw, const Footprint& footprint);

}  // namespace easel
