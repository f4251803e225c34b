#include "grading/usage.h"

#include "core/platform.h"

#include <algorithm>
#include <fstream>
#include <map>
#include <set>
#include <string>

namespace fs = std::filesystem;

namespace easel::grading {
namespace {

struct ProcessStatus {
    long parent = 0;
    unsigned user = 0;
    std::size_t threads = 0, kilobytes = 0;
};

std::map<long, ProcessStatus> listProcesses() {
    std::map<long, ProcessStatus> all;
    std::error_code error;
    for (fs::directory_iterator entry("/proc", error), end; !error && entry != end; entry.increment(error)) {
        const std::string name = entry->path().filename().string();
        if (name.find_first_not_of("0123456789") != std::string::npos) continue;
        ProcessStatus status;
        std::ifstream file(entry->path() / "status");
        for (std::string key, rest; file >> key; std::getline(file, rest)) {
            if (key == "PPid:") file >> status.parent;
            if (key == "Uid:") file >> status.user;
            if (key == "VmRSS:") file >> status.kilobytes;
            if (key == "Threads:" && file >> status.threads) break;
        }
        all[std::stol(name)] = status;
    }
    return all;
}

}  // namespace

Usage usageOf(long process, std::optional<unsigned> user) {
    const std::map<long, ProcessStatus> all = listProcesses();
    Usage usage;
    for (const auto& [id, status] : all) {
        long at = id;
        for (std::size_t steps = 0; at != process && all.contains(at) && steps < all.size(); ++steps)
            at = all.at(at).parent;
        if (at != process && status.user != user) continue;
        ++usage.processes;
        usage.threads += status.threads;
        usage.memoryBytes += std::uintmax_t{status.kilobytes} << 10;
    }
    return usage;
}

// All are halted first, or each that ended would make room for another.
void endProcessesOf(unsigned user) {
    std::set<long> halted;
    for (int quietRounds = 0; quietRounds < 2;) {
        ++quietRounds;
        for (const auto& [id, status] : listProcesses()) {
            if (status.user != user || !halted.insert(id).second) continue;
            platform::endProcess(id, true);
            quietRounds = 0;
        }
    }
    for (const auto& [id, status] : listProcesses()) {
        if (status.user == user) platform::endProcess(id, false);
    }
}

std::uintmax_t diskUsageOf(const fs::path& folder, std::uintmax_t most) {
    constexpr std::uintmax_t block = 65536;  // generous, so that the count of files is capped too
    std::uintmax_t total = 0;
    std::error_code error, ignored;
    for (fs::recursive_directory_iterator entry(folder, error), end; !error && entry != end && total <= most;
         entry.increment(error)) {
        const std::uintmax_t size = fs::is_regular_file(entry->symlink_status(ignored)) ? entry->file_size(ignored) : 0;
        total += size == static_cast<std::uintmax_t>(-1) ? block : std::max(size, block);
    }
    return error == std::errc::permission_denied ? most + 1 : total;  // A closed folder could hide any amount.
}

}  // namespace easel::grading
