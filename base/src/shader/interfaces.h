// Joins each stage's outputs to the next one's inputs, by giving both their locations.
#pragma once

#include "shader/glsl_stage.h"

namespace easel::shader {

/// Numbers the vertex stage's inputs, and says which of a mesh's arrays each reads.
std::vector<VertexInput> linkVertexInputs(CompiledStage& vertex, const Sources& sources);

/// Gives a location to each output that has none.
void placeOutputs(CompiledStage& stage);

/// Points the inputs of `to` at the placed outputs of `from`: by location where both name one, otherwise by name.
void linkStages(const CompiledStage& from, CompiledStage& to, const Sources& sources);

/// Warns if a fragment stage declares outputs, and writes none of them.
void warnOfUnwrittenColor(const CompiledStage& fragment, const Sources& sources);

/// A fragment stage, made to fit a target.
struct FittedFragment {
    Words code;
    std::uint32_t written;  ///< Four bits for each colour attachment: the channels that it writes.
};

/// Drops the outputs for which a target with `colorCount` attachments has no place.
FittedFragment fitOutputs(std::span<const std::uint32_t> fragment, std::uint32_t colorCount);

/// Throws about a name in a stage, showing the line on which it first appears.
[[noreturn]] void failAt(const CompiledStage& stage, const std::string& name, const std::string& message,
                         const Sources& sources);

}  // namespace easel::shader
