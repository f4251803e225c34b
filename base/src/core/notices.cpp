#include "core/notices.h"

#include <atomic>
#include <mutex>

namespace easel {
namespace {

struct Board {
    std::mutex mutex;
    std::vector<Notice> notices;
    std::atomic<std::uint64_t> version = 0;
};

Board& board() {
    static Board instance;
    return instance;
}

}  // namespace

void addNotice(Severity severity, std::string_view text) {
    constexpr std::size_t mostKept = 100;
    const std::lock_guard lock(board().mutex);
    std::vector<Notice>& notices = board().notices;
    std::erase_if(notices, [&](const Notice& notice) { return notice.text == text; });
    if (notices.size() == mostKept) notices.erase(notices.begin());
    notices.push_back({severity, std::string(text), ++board().version});
}

void removeNotices(std::string_view start) {
    const std::lock_guard lock(board().mutex);
    if (std::erase_if(board().notices, [&](const Notice& notice) { return notice.text.starts_with(start); }) > 0)
        ++board().version;
}

std::uint64_t noticesVersion() { return board().version; }

std::vector<Notice> currentNotices() {
    const std::lock_guard lock(board().mutex);
    return board().notices;
}

}  // namespace easel
