// Help with a misspelt name.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace easel {

/// `; did you mean "tile"?` if one of `known` is near to `name`, or else a full stop.
std::string didYouMean(std::string_view name, const std::vector<std::string>& known);

/// The first names with commas between them, and how many more there are.
std::string listNames(const std::vector<std::string>& names);

}  // namespace easel
