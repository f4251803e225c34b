#include "gpu/range_allocator.h"

#include "core/numbers.h"

namespace easel::gpu {

std::optional<std::uint64_t> RangeAllocator::allocate(std::uint64_t size, std::uint64_t alignment) {
    // The smallest gap may fail on alignment; one that has room for any padding cannot.
    for (const std::uint64_t least : {size, size + alignment - 1}) {
        const auto gap = sizesAndOffsets_.lower_bound({least, 0});
        if (gap == sizesAndOffsets_.end()) break;
        const auto [gapSize, gapStart] = *gap;
        const std::uint64_t start = alignUp(gapStart, alignment), gapEnd = gapStart + gapSize;
        if (start + size > gapEnd) continue;
        removeGap(gapStart, gapSize);
        addGap(gapStart, start - gapStart);
        addGap(start + size, gapEnd - start - size);
        used_ += size;
        return start;
    }
    return std::nullopt;
}

void RangeAllocator::free(std::uint64_t offset, std::uint64_t size) {
    used_ -= size;
    if (const auto after = sizeByOffset_.find(offset + size); after != sizeByOffset_.end()) {
        size += after->second;
        removeGap(after->first, after->second);
    }
    if (const auto next = sizeByOffset_.lower_bound(offset); next != sizeByOffset_.begin()) {
        const auto [start, length] = *std::prev(next);
        if (start + length == offset) {
            removeGap(start, length);
            return addGap(start, length + size);
        }
    }
    addGap(offset, size);
}

void RangeAllocator::addGap(std::uint64_t offset, std::uint64_t size) {
    if (size == 0) return;
    sizeByOffset_.emplace(offset, size);
    sizesAndOffsets_.emplace(size, offset);
}

void RangeAllocator::removeGap(std::uint64_t offset, std::uint64_t size) {
    sizeByOffset_.erase(offset);
    sizesAndOffsets_.erase({size, offset});
}

}  // namespace easel::gpu
