#pragma once

#include "shader/tokens.h"

namespace easel::shader {

/// Vulkan allows no sampler inside a struct, and textbooks are full of them. This gives each a uniform of its own, and
/// a parameter of its own wherever such a struct is passed to a function.
void moveSamplersOutOfStructs(Script& script, const Sources& sources);

}  // namespace easel::shader
