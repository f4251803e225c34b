#pragma once

#include "render/gpu_context.h"
#include "render/mirrors.h"
#include "scene/internals.h"

namespace easel {

/// Uploads storage buffers when they are first used, and again when the CPU changes them.
class BufferStore {
public:
    explicit BufferStore(GpuContext& context) : context_(context) {}

    /// The up-to-date copy, which is exactly as long as the buffer.
    const gpu::Buffer& get(const StorageBuffer& buffer);
    /// Waits for the GPU, and copies out the bytes, with what shaders have written.
    void read(const StorageBuffer& buffer, void* bytes);
    /// Frees the copies of buffers that are gone.
    void sweep() { mirrors_.sweep(context_.retirement); }

private:
    struct Copy {
        gpu::Buffer buffer;
        std::uint64_t version = 0;
    };

    GpuContext& context_;
    Mirrors<BufferState, Copy> mirrors_;
};

}  // namespace easel
