#pragma once

#include "gpu/pipeline_cache.h"
#include "gpu/retirement.h"
#include "gpu/samplers.h"
#include "gpu/uploader.h"

namespace easel {

/// The device, and the helpers that every part of the renderer shares.
struct GpuContext {
    explicit GpuContext(gpu::Device& chosen)
        : device(chosen), uploader(chosen), samplers(chosen), pipelineCache(chosen) {}

    gpu::Device& device;
    gpu::Uploader uploader;
    gpu::Samplers samplers;
    gpu::PipelineCache pipelineCache;
    gpu::Retirement retirement;
};

}  // namespace easel
