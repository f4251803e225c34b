#pragma once

#include "core/platform.h"

#include <vector>

namespace easel {

/// `reserve`, for an array that may take megabytes and will be filled at once.
template <class Value>
void reserveLarge(std::vector<Value>& values, std::size_t count) {
    values.reserve(count);
    platform::preferLargePages(values.data(), count * sizeof(Value));
}

/// The same for `resize`.
template <class Value>
void resizeLarge(std::vector<Value>& values, std::size_t count) {
    reserveLarge(values, count);
    values.resize(count);
}

}  // namespace easel
