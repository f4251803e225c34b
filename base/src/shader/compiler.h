// The only use of glslang and SPIRV-Tools. Each function throws a message that shows the student's own lines.
#pragma once

#include "shader/program.h"
#include "shader/sources.h"

namespace easel::shader {

/// Expands the includes and macros of `text`. `#line N "F"` in it, and in the result, names line N of file number F.
std::string preprocess(const std::string& text, Stage stage, Sources& sources, std::size_t file);

/// Compiles one stage. With `relaxed`, OpenGL's loose uniforms are allowed, and locations and bindings may be left out.
Words compile(const std::string& text, Stage stage, Sources& sources, std::size_t file, bool relaxed);

/// Throws unless the code is valid for Vulkan 1.1. A driver may crash on code that is not.
void validate(const Words& code, const std::string& name);

}  // namespace easel::shader
