#pragma once

#include "gpu/retirement.h"

#include <algorithm>
#include <unordered_map>

namespace easel {

/// The GPU's copy of each live handle. Handles know nothing of the GPU, so they may safely outlive it.
template <class State, class Mirror>
class Mirrors {
public:
    /// The mirror of a handle; an empty one the first time.
    Mirror& operator[](const std::shared_ptr<State>& state) {
        Entry& entry = entries_[state.get()];
        if (entry.owner.expired()) entry.owner = state;
        return entry.mirror;
    }

    /// Whether `holds` is true of any mirror.
    template <class Condition>
    bool any(const Condition& holds) const {
        return std::any_of(entries_.begin(), entries_.end(),
                           [&](const auto& entry) { return holds(entry.second.mirror); });
    }

    /// Retires the mirrors whose handles are gone.
    void sweep(gpu::Retirement& retirement) {
        for (auto entry = entries_.begin(); entry != entries_.end();) {
            const bool gone = entry->second.owner.expired();
            if (gone) retirement.add(entry->second.mirror);
            entry = gone ? entries_.erase(entry) : std::next(entry);
        }
    }

private:
    struct Entry {
        std::weak_ptr<State> owner;  // States come from make_shared, so this also keeps the address from being reused.
        Mirror mirror;
    };
    std::unordered_map<const State*, Entry> entries_;
};

}  // namespace easel
