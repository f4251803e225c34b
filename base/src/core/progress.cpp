#include "core/progress.h"

#include "core/log.h"
#include "core/platform.h"
#include "core/text.h"

namespace easel {

Progress::Progress(std::string activity, std::size_t total)
    : activity_(std::move(activity)), total_(total), reporter_([this] { report(); }) {}

Progress::~Progress() {
    {
        const std::lock_guard lock(mutex_);
        finished_ = true;
    }
    wake_.notify_one();
    reporter_.join();
    showStatusLine("");
}

void Progress::report() {
    using namespace std::chrono;
    // Where a line cannot be redrawn, as in an IDE's console, each report takes a new one.
    const milliseconds interval(platform::standardErrorIsTerminal() ? 400 : 3000);
    const auto start = steady_clock::now();
    std::unique_lock lock(mutex_);
    while (!wake_.wait_for(lock, interval, [this] { return finished_; })) {
        const double elapsed = duration<double>(steady_clock::now() - start).count();
        showStatusLine(
            fmt::format("{}: {} of {} files, {:.1f} s", shortened(activity_, 45), done_.load(), total_, elapsed));
    }
}

}  // namespace easel
