// The shader compiler's messages, in the words that a student writes.
#pragma once

#include <string>
#include <string_view>

namespace easel::shader {

/// One of glslang's messages about `source`, with types named as in GLSL, and a remedy where one is known.
std::string plainError(std::string_view message, std::string_view source);

}  // namespace easel::shader
