// The one place that decodes and encodes images.
#pragma once

#include <easel/image.h>

#include <string>
#include <string_view>

namespace easel {

/// Decodes by content, whatever the file was called. It throws a reason that starts with a verb: "is damaged...".
Image decodeImage(std::string_view bytes);

/// Throws such a reason if an image is past the limit.
void checkImageSize(std::int64_t width, std::int64_t height);

/// The bytes of a PNG file.
std::string encodePng(const Image& image);

}  // namespace easel
