// "What is at this pixel?"
#pragma once

#include "render/renderer.h"

namespace easel {

/// The answer.
struct ProbeResult {
    glm::ivec2 pixel;
    glm::ivec3 color;               ///< The finished picture's bytes.
    std::string drawn{};            ///< What is there, as a message shows it; empty for the background.
    std::string object{}, shape{};  ///< Their names, if it is a shape of an object.
    std::size_t shapeIndex = 0;
    std::optional<SurfacePoint> surface{};  ///< None for the background and for a full-screen draw.
    float distance = 0;                     ///< From the camera, along its view.
};

/// Looks at a pixel of the frame that was rendered last. It sees through post-processing to the shapes behind it.
ProbeResult probe(const FrameRequests& requests, Renderer& renderer, glm::ivec2 pixel);

}  // namespace easel
