// What the library itself needs to know of the pipelines that `createPipeline` has made.
#pragma once

namespace easel::shader {

/// Whether the program still holds any of them.
bool anyPipelineExists();

}  // namespace easel::shader
