#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <set>

namespace easel::gpu {

/// Hands out parts of a range of numbers, best fit first. It touches no memory.
class RangeAllocator {
public:
    explicit RangeAllocator(std::uint64_t size) { addGap(0, size); }

    /// The start of a free part, or nothing if none is large enough.
    std::optional<std::uint64_t> allocate(std::uint64_t size, std::uint64_t alignment);
    /// Gives a part back, and joins it to its free neighbours.
    void free(std::uint64_t offset, std::uint64_t size);
    /// How much is handed out.
    std::uint64_t used() const { return used_; }

private:
    void addGap(std::uint64_t offset, std::uint64_t size);
    void removeGap(std::uint64_t offset, std::uint64_t size);

    std::map<std::uint64_t, std::uint64_t> sizeByOffset_;
    std::set<std::pair<std::uint64_t, std::uint64_t>> sizesAndOffsets_;
    std::uint64_t used_ = 0;
};

}  // namespace easel::gpu
