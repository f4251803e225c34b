#include "core/file_watch.h"

#include "core/log.h"

#include <algorithm>
#include <mutex>
#include <utility>

namespace fs = std::filesystem;
using namespace std::chrono_literals;

namespace easel {
namespace {

using Clock = std::chrono::steady_clock;

struct Watch {
    std::weak_ptr<void> owner;
    FileStamps stamps;
    std::chrono::milliseconds interval;
    Reload reload;
    std::string saidError;
    Clock::time_point lastLook{}, failedAt{};
    std::string unsaidError{};

    // Returns whether the files have changed.
    bool look(Clock::time_point now) {
        const std::shared_ptr<void> alive = owner.lock();
        if (!alive || now - lastLook < interval) return false;
        lastLook = now;
        if (stamps.changed()) {
            tryToReload();
            return true;
        }
        if (!unsaidError.empty() && now - failedAt > 200ms) {
            saidError = std::exchange(unsaidError, {});
            log(Severity::Error, saidError);
        }
        return false;
    }

    void tryToReload() {
        if (!saidError.empty()) withdrawMessages(std::exchange(saidError, {}));
        stamps = {};
        unsaidError.clear();
        try {
            reload(stamps);
        } catch (const Error& error) {
            unsaidError = error.what();
            failedAt = Clock::now();
        }
    }
};

struct Watches {
    std::mutex mutex;
    std::vector<Watch> list;

    void dropDead() {
        std::erase_if(list, [](const Watch& watch) { return watch.owner.expired(); });
    }
};

Watches& watches() {
    static Watches instance;
    return instance;
}

}  // namespace

void FileStamps::add(const fs::path& file) {
    std::error_code ignored;  // A missing file has a time and a size of its own.
    stamps_.push_back({file, fs::last_write_time(file, ignored), fs::file_size(file, ignored)});
}

bool FileStamps::changed() const {
    return std::any_of(stamps_.begin(), stamps_.end(), [](const Stamp& stamp) {
        std::error_code ignored;
        const fs::file_time_type time = fs::last_write_time(stamp.file, ignored),
                                 now = fs::file_time_type::clock::now();
        // File times move in ticks, and a second write within the same tick would go unnoticed.
        if (time > now - 10ms && time < now + 10ms) return false;
        return time != stamp.time || fs::file_size(stamp.file, ignored) != stamp.size;
    });
}

void watchFiles(std::weak_ptr<void> owner, FileStamps stamps, std::chrono::milliseconds interval, Reload reload,
                std::string error) {
    const std::lock_guard lock(watches().mutex);
    if (watches().list.size() == watches().list.capacity()) watches().dropDead();
    watches().list.push_back({std::move(owner), std::move(stamps), interval, std::move(reload), std::move(error)});
}

bool reloadChangedFiles() {
    const std::lock_guard lock(watches().mutex);
    watches().dropDead();
    const Clock::time_point now = Clock::now();
    bool anyChanged = false;
    for (Watch& watch : watches().list) anyChanged = watch.look(now) || anyChanged;
    return anyChanged;
}

}  // namespace easel
