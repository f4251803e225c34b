// What a sandbox's processes are using, from Linux's /proc. Resource limits count each process alone; this counts all.
#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>

namespace easel::grading {

/// The sums.
struct Usage {
    std::size_t processes = 0, threads = 0;
    std::uintmax_t memoryBytes = 0;
};

/// Of a process and all below it, and of all that belong to `user`.
Usage usageOf(long process, std::optional<unsigned> user);

/// Ends what is left of the processes of a user that exists only for one sandbox.
void endProcessesOf(unsigned user);

/// The bytes of the files below a folder, each counted as a block at least. It stops once it is past `most`.
std::uintmax_t diskUsageOf(const std::filesystem::path& folder, std::uintmax_t most);

}  // namespace easel::grading
