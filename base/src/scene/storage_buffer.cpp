#include "core/log.h"
#include "scene/internals.h"

namespace easel {

std::size_t StorageBuffer::size() const { return state_ ? state_->bytes.size() / state_->elementSize : 0; }

void StorageBuffer::store(const void* elements, std::size_t count, std::size_t elementSize) {
    if (count == 0) fail("a StorageBuffer was given no elements; give it at least one, as in std::vector<float>(100)");
    if (!state_) state_ = std::make_shared<BufferState>();
    const auto* first = static_cast<const std::uint8_t*>(elements);
    state_->bytes.assign(first, first + count * elementSize);
    state_->elementSize = elementSize;
    ++state_->version;
}

}  // namespace easel
