#pragma once

#include <easel/pipeline.h>

namespace easel {

/// Compiles shaders, and in a window does so again whenever one of their files is saved. It needs no GPU.
/// A compile error is printed, and the last good version or a striped stand-in is drawn. A missing file throws.
Pipeline createPipeline(const PipelineSettings& settings);

}  // namespace easel
