// The things in a frame that a student would expect to see, each with the draws that it became.
#pragma once

#include "scene/frame_requests.h"

namespace easel {

/// One draw, and the pass that it is in.
struct DrawPlace {
    const PassRequest* pass;
    std::uint32_t index;

    const DrawRequest& request() const { return pass->draws[index]; }
};

/// An object, or a mesh that is drawn straight onto the canvas.
struct Subject {
    std::string name;                          ///< As a message shows it.
    const MultiShapeObject* object = nullptr;  ///< Null for a mesh.
    std::vector<DrawPlace> draws{};            ///< Those that make a picture, which shadow maps do not.
    bool isOnlyInDepthPasses = false;
};

/// The scene's objects in their order, and then whatever else was drawn.
std::vector<Subject> subjectsOf(const Scene& scene, const FrameRequests& requests);

/// A draw, as a message shows it.
std::string nameOf(const FrameRequests& requests, const DrawRequest& draw);

/// Whether a pass draws colours.
bool makesPicture(const PassRequest& pass);

/// The compiled shaders of a draw's own pipeline; null if it has none.
const shader::Program* programOf(const FrameRequests& requests, const DrawRequest& draw);

/// A vector, as a message shows it.
std::string toText(const glm::vec3& vector);

}  // namespace easel
