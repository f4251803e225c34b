#pragma once

#include <easel/texture.h>

namespace easel {

/// Light from all around, which `Layer::Pbr` is lit by and mirrors.
struct Sky {
    Texture panorama{};    ///< Twice as wide as high, best an `.hdr` file. Its middle lies along -Z. None is daylight.
    float brightness = 1;  ///< Multiplies it.
    float rotation = 0;    ///< Radians about +Y.
    bool isBackground = false;  ///< True shows it behind everything, in place of `Scene::background`.
};

}  // namespace easel
