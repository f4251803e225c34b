#pragma once

#include <easel/image.h>

#include <string_view>

namespace easel {

/// Whether bytes start as a Radiance (.hdr) image does.
inline bool isRadiance(std::string_view bytes) {
    return bytes.starts_with("#?RADIANCE") || bytes.starts_with("#?RGBE");
}

/// Decodes one to `Float16`, or throws as `decodeImage` does.
Image decodeRadiance(std::string_view bytes);

}  // namespace easel
