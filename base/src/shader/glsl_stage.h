// From a student's GLSL, in OpenGL's style or Vulkan's, to SPIR-V.
#pragma once

#include "shader/sources.h"
#include "shader/spirv_module.h"

namespace easel::shader {

/// One stage, not yet linked.
struct CompiledStage {
    Stage stage;
    Module module;
    std::optional<std::size_t> file{};      ///< None for a built-in one.
    std::map<std::string, Place> places{};  ///< Where each of the student's names first appears.
    std::vector<std::string> order{};       ///< The global names, in the order declared.
    std::set<std::string> easelsNames{};    ///< Those that come from Easel's includes.
    std::set<Id> writtenOutputs{};          ///< The outputs whose location the source gives.
};

/// A global variable with this before a uniform's name holds that uniform's initialiser.
constexpr std::string_view defaultPrefix = "easelDefault_";

/// Compiles a GLSL file. A vertex stage also gets the outputs that the built-in layers need.
CompiledStage compileGlsl(Sources& sources, std::size_t file, Stage stage, const std::vector<std::string>& defines);

}  // namespace easel::shader
