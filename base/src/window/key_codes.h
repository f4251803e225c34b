// From GLFW's numbers to Easel's keys.
#pragma once

#include <easel/input.h>

#include <optional>

namespace easel {

/// Nothing for a key that Easel has no name for.
std::optional<Key> keyFromGlfw(int code);

/// Nothing for a fourth mouse button, and so on.
std::optional<Key> buttonFromGlfw(int code);

}  // namespace easel
