// The sky of a scene that has no panorama.
#pragma once

#include <easel/image.h>

namespace easel {

/// One face of it as a cube map, in `Float16`. It is made of shapes whose blur is known, so nothing need be filtered.
Image daylightFace(int face, int side, float roughness);

}  // namespace easel
