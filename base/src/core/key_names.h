#pragma once

#include <string>
#include <vector>

namespace easel {

/// The name of each `Key`, as C++ spells it, in its order.
const std::vector<std::string>& keyNames();

}  // namespace easel
