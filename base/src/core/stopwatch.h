#pragma once

#include <chrono>

namespace easel {

/// Time since it was made.
class Stopwatch {
public:
    /// So far.
    double milliseconds() const { return std::chrono::duration<double, std::milli>(Clock::now() - start_).count(); }
    /// The same, and it starts again.
    double lap() {
        const Clock::time_point before = start_;
        start_ = Clock::now();
        return std::chrono::duration<double, std::milli>(start_ - before).count();
    }

private:
    using Clock = std::chrono::steady_clock;
    Clock::time_point start_ = Clock::now();
};

}  // namespace easel
