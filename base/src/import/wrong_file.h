// Says what a file really is, when it is not what its name claims.
#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace easel {

/// If the bytes are a failed download, an archive or the like: what they are and what to do, starting with "is".
std::optional<std::string> explainWrongFile(std::string_view bytes);

/// If the bytes are in an image format, its name.
std::optional<std::string> imageFormatOf(std::string_view bytes);

/// The same as `explainWrongFile`, for a file that should be a model: also images, programs and formats that Easel
/// does not read.
std::optional<std::string> explainWrongModel(std::string_view bytes, std::string_view extension);

/// Whether the bytes cannot be text.
bool looksBinary(std::string_view bytes);

}  // namespace easel
