// From the ways in which text and bytes are stored to plain UTF-8 and plain bytes.
#pragma once

#include "core/files.h"

#include <optional>

namespace easel {

/// Drops a byte order mark, and turns UTF-16 and UTF-32 into UTF-8. Other text is shared, not copied.
Bytes decodeText(const Bytes& bytes);

/// Turns `%20` into a space, and so on. A plus stays a plus.
std::string decodePercents(std::string_view text);

/// Whether a URI holds its data itself.
bool isDataUri(std::string_view uri);

/// The data in such a URI, whatever type it claims. Nothing if it is damaged.
std::optional<Bytes> decodeDataUri(std::string_view uri);

}  // namespace easel
