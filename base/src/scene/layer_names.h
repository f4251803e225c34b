#pragma once

#include <string>
#include <vector>

namespace easel {

/// The layers of the keys 1 to 9, as `--layer` spells them.
inline const std::vector<std::string>& layerNames() {
    static const std::vector<std::string> names{"blinn-phong", "normals", "texcoords", "texture", "textured-shaded",
                                                "own",         "depth",   "shapes",    "facing"};
    return names;
}

}  // namespace easel
