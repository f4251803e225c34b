// What a compiled stage says about its uniforms.
#pragma once

#include "shader/glsl_stage.h"

namespace easel::shader {

/// A type, if it is a 32-bit scalar, vector or matrix.
std::optional<ValueType> valueTypeOf(const Module& module, Id type);

/// Any type, as GLSL spells it.
std::string typeName(const Module& module, Id type);

/// Adds the student's uniforms, samplers, images and buffers to `program`, and binds each in descriptor set 2.
void reflect(CompiledStage& stage, Program& program, const Sources& sources);

}  // namespace easel::shader
