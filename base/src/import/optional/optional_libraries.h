// All that Easel asks of the libraries that it can be built without. Where one is absent, its function throws a
// message that names the package.
#pragma once

#include "import/fbx/fbx_scene.h"

#include <easel/image.h>

#include <map>
#include <string>
#include <string_view>

namespace easel {

/// Whether Easel was built with each.
extern const bool hasAssimp, hasDraco, hasMeshoptimizer, hasWebp;

/// Throws that `format` needs `package`.
[[noreturn]] void failForLackOf(const char* format, const char* package);

/// Decodes a WebP image.
Image decodeWebp(std::string_view bytes);

/// A buffer view of `EXT_meshopt_compression`.
struct MeshoptView {
    std::string_view bytes;
    std::size_t count, stride;
    std::string mode, filter;
};

/// Its `count * stride` plain bytes.
std::string decodeMeshopt(const MeshoptView& view);

/// A decoded Draco mesh.
struct DracoMesh {
    /// Tightly packed values, one per vertex.
    struct Attribute {
        std::string bytes;
        int components;
        int componentType;  ///< As glTF numbers them.
    };
    std::size_t vertexCount = 0;
    std::vector<std::uint32_t> indices;
    std::map<int, Attribute> attributes;  ///< By their unique ids.
};

/// Decodes one.
DracoMesh decodeDraco(std::string_view bytes);

/// Parses an FBX file with Assimp, which may crash on a damaged one.
fbx::Scene parseWithAssimp(std::string_view bytes);

}  // namespace easel
