#pragma once

#include "core/stopwatch.h"

#include <atomic>
#include <condition_variable>
#include <mutex>
#include <string>
#include <thread>

namespace easel {

/// How far a job has got, for another thread to watch or to end.
struct JobState {
    std::atomic<std::size_t> done = 0, total = 0;
    std::atomic<bool> cancelled = false;
    Stopwatch clock;
};

/// While it lives, tells the terminal how far a job has got. A job that is quick prints nothing.
class Progress {
public:
    /// `activity` is a phrase such as "loading assets"; `total` counts its files.
    Progress(std::string activity, std::size_t total);
    ~Progress();

    /// One more file is done. Any thread may call this.
    void advance() { ++done_; }

private:
    void report();

    std::string activity_;
    std::size_t total_;
    std::atomic<std::size_t> done_ = 0;
    std::mutex mutex_;
    std::condition_variable wake_;
    bool finished_ = false;
    std::thread reporter_;  // its own thread, so that the line moves during one large file too
};

}  // namespace easel
