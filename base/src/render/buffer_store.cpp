#include "render/buffer_store.h"

#include "core/log.h"
#include "gpu/download.h"

#include <cstring>

namespace easel {

const gpu::Buffer& BufferStore::get(const StorageBuffer& buffer) {
    const std::shared_ptr<BufferState>& state = Internals::state(buffer);
    Copy& copy = mirrors_[state];
    if (copy.version == state->version) return copy.buffer;

    const std::vector<std::uint8_t>& bytes = state->bytes;
    if (const std::uint32_t most = context_.device.limits().maxStorageBufferRange; bytes.size() > most) {
        fail("a StorageBuffer has {} bytes, but this GPU allows {}; split it in two", bytes.size(), most);
    }
    if (copy.buffer.size != bytes.size()) {
        context_.retirement.add(copy.buffer);
        copy.buffer = {
            context_.device, bytes.size(),
            VK_BUFFER_USAGE_STORAGE_BUFFER_BIT | VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT,
            gpu::MemoryUse::GpuOnly, "StorageBuffer"};
    }
    context_.uploader.upload(copy.buffer, 0, bytes.size(), [data = bytes.data()](std::size_t i) { return data[i]; });
    copy.version = state->version;
    return copy.buffer;
}

void BufferStore::read(const StorageBuffer& buffer, void* bytes) {
    const std::shared_ptr<BufferState>& state = Internals::state(buffer);
    const Copy& copy = mirrors_[state];
    if (copy.version == state->version)
        gpu::download(context_.device, copy.buffer, {static_cast<std::uint8_t*>(bytes), state->bytes.size()});
    else
        std::memcpy(bytes, state->bytes.data(), state->bytes.size());
}

}  // namespace easel
