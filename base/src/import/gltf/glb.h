#pragma once

#include "core/files.h"

#include <optional>

namespace easel::gltf {

/// The two parts of a glTF file.
struct Container {
    Bytes json;                   ///< As UTF-8.
    std::optional<Bytes> binary;  ///< A GLB's second chunk.
};

/// Takes a .glb or .gltf file apart, whichever it is, or throws.
Container openContainer(const Bytes& file);

/// Throws what there is to say about a version other than 2.
[[noreturn]] void failVersion(std::string_view version);

}  // namespace easel::gltf
