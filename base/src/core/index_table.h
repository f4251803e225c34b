#pragma once

#include <algorithm>
#include <cstdint>
#include <vector>

namespace easel {

/// Stirs `value` into a hash.
inline std::uint64_t mixHash(std::uint64_t hash, std::uint64_t value) {
    hash = (hash ^ value) * 0x9E3779B97F4A7C15ULL;
    return hash ^ (hash >> 32);
}

/// Finds equal values in an array that someone else keeps. Unlike `std::unordered_map` it keeps its memory when
/// cleared, so it can be filled every frame without allocating.
class IndexTable {
public:
    /// The index of an entry for which `matches(index)` holds. If there is none, `newIndex`, which is then remembered.
    template <class Matches>
    std::uint32_t findOrAdd(std::uint64_t hash, std::size_t newIndex, const Matches& matches) {
        if (2 * (used_ + 1) > slots_.size()) grow();
        const auto shortHash = static_cast<std::uint32_t>(hash);
        Slot& slot = probe(shortHash, matches);
        if (slot.index == none) {
            slot = {shortHash, static_cast<std::uint32_t>(newIndex)};
            ++used_;
        }
        return slot.index;
    }

    /// Forgets every entry.
    void clear() {
        std::fill(slots_.begin(), slots_.end(), Slot{});
        used_ = 0;
    }

private:
    static constexpr std::uint32_t none = ~0U;
    struct Slot {
        std::uint32_t hash = 0;
        std::uint32_t index = none;
    };

    template <class Matches>
    Slot& probe(std::uint32_t hash, const Matches& matches) {
        for (std::size_t at = hash;; ++at) {
            Slot& slot = slots_[at & (slots_.size() - 1)];
            if (slot.index == none || (slot.hash == hash && matches(slot.index))) return slot;
        }
    }

    void grow() {
        std::vector<Slot> old(std::max<std::size_t>(16, 2 * slots_.size()));
        old.swap(slots_);
        for (const Slot& slot : old) {
            if (slot.index != none) probe(slot.hash, [](std::uint32_t) { return false; }) = slot;
        }
    }

    std::vector<Slot> slots_;
    std::size_t used_ = 0;
};

}  // namespace easel
