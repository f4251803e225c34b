// One pool of worker threads for the whole program.
#pragma once

#include <atomic>
#include <cstddef>

namespace easel {

/// How many threads share the work of `parallelFor`, the caller included. At first, one per core.
int threadCount();

/// Changes `threadCount`. Work under way carries on.
void setThreadCount(int count);

/// While it lives, this thread's calls of `parallelFor`, and all within them, throw an `Error` once the flag is set.
class Cancellable {
public:
    explicit Cancellable(const std::atomic<bool>& flag);
    ~Cancellable();
};

/// `parallelFor` without the template.
void runInParallel(std::size_t count, void (*call)(const void* work, std::size_t index), const void* work);

/// Calls `work(i)` for every i below `count`, on several threads, and returns when all are done. Calls may nest.
/// If some throw, the exception of the lowest i comes out, so a message does not depend on timing.
template <class Work>
void parallelFor(std::size_t count, const Work& work) {
    runInParallel(
        count, [](const void* erased, std::size_t index) { (*static_cast<const Work*>(erased))(index); }, &work);
}

/// The same for quick work: calls `work(first, end)` for slices of the indices, each of at least `fewest`.
template <class Work>
void parallelSlices(std::size_t count, std::size_t fewest, const Work& work) {
    const std::size_t slices = count / fewest + (count < fewest ? 1 : 0);
    parallelFor(slices, [&](std::size_t slice) { work(count * slice / slices, count * (slice + 1) / slices); });
}

}  // namespace easel
