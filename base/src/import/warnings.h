#pragma once

#include "core/log.h"

#include <algorithm>
#include <string>
#include <vector>

namespace easel {

/// What was odd about one file. Each is kept once, and a flood is cut short.
class Warnings {
public:
    /// Adds a formatted warning.
    template <class... Arguments>
    void add(fmt::format_string<Arguments...> format, Arguments&&... arguments) {
        if (full()) {
            ++leftOut_;
            return;
        }
        std::string message = fmt::format(format, std::forward<Arguments>(arguments)...);
        if (std::find(kept_.begin(), kept_.end(), message) == kept_.end()) kept_.push_back(std::move(message));
    }

    /// Whether further warnings are only counted, so that it is not worth wording them well.
    bool full() const { return kept_.size() >= 40; }

    /// All of them, in the order added.
    std::vector<std::string> list() const {
        std::vector<std::string> result = kept_;
        if (leftOut_ > 0)
            result.push_back(fmt::format("{} more warnings are not shown; mend those above first", leftOut_));
        return result;
    }

private:
    std::vector<std::string> kept_;
    std::size_t leftOut_ = 0;
};

}  // namespace easel
