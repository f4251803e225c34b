// Mistakes in the camera and the colours, which concern no one object.
#pragma once

#include "scene/frame_requests.h"

namespace easel {

/// What is wrong with a camera, and the remedy. Empty if nothing is.
std::string cameraFault(const Camera& camera);

/// A line for each light or colour that seems to be given from 0 to 255.
std::vector<std::string> colorFaults(const FrameRequests& requests);

}  // namespace easel
