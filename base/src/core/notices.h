// The warnings and errors that still hold, for showing over the picture. Any thread may call these.
#pragma once

#include "core/log.h"

#include <cstdint>
#include <vector>

namespace easel {

/// A message that has been printed.
struct Notice {
    Severity severity;
    std::string text;
    std::uint64_t serial;  ///< Rises with each.
};

/// Adds one. Only the latest hundred are kept.
void addNotice(Severity severity, std::string_view text);

/// Removes those that start with `start`.
void removeNotices(std::string_view start);

/// Changes whenever the list does, and costs next to nothing.
std::uint64_t noticesVersion();

/// The list, oldest first.
std::vector<Notice> currentNotices();

}  // namespace easel
