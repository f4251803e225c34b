// What Easel does to the camera by itself.
#pragma once

#include <easel/camera.h>
#include <easel/frame.h>

namespace easel {

/// Turns, pans and zooms by this frame's mouse movement, as `camera.controls` says.
void steerWithMouse(Camera& camera, const Frame& frame);

/// Moves by W A S D, and down and up by Q and E, as `camera.controls` says. Shift is faster.
void steerWithKeys(Camera& camera, const Frame& frame);

/// Sets the near and far planes closely around `bounds`.
void fitClipPlanes(Camera& camera, const Bounds& bounds);

}  // namespace easel
