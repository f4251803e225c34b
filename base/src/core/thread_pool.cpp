#include "core/thread_pool.h"

#include "core/platform.h"

#include <easel/error.h>

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <thread>
#include <utility>
#include <vector>

namespace easel {
namespace {

// One call of parallelFor. It lives on its caller's stack, so a frame allocates nothing.
struct Job {
    void (*call)(const void*, std::size_t);
    const void* work;
    std::size_t count;
    const Job* parent;  // the job whose work started this one
    const std::atomic<bool>* cancelled;
    std::size_t started = 0;
    std::size_t running = 0;
    std::exception_ptr error{};
    std::size_t errorIndex = 0;

    bool hasWork() const { return started < count && !error; }
    bool isPartOf(const Job* other) const { return this == other || (parent && parent->isPartOf(other)); }
};

thread_local const Job* currentJob = nullptr;
thread_local const std::atomic<bool>* cancelFlag = nullptr;

void stopIfCancelled() {
    if (cancelFlag && *cancelFlag) throw Error("cancelled");
}

class ThreadPool {
public:
    std::atomic<int> size = static_cast<int>(std::max(1U, std::thread::hardware_concurrency()));

    ~ThreadPool() {
        std::unique_lock lock(mutex_);
        stopping_ = true;
        changed_.notify_all();
        lock.unlock();
        for (std::thread& worker : workers_) worker.join();
    }

    void run(Job& job) {
        std::unique_lock lock(mutex_);
        hireWorkers();
        jobs_.push_back(&job);
        // With the second core busy as well, the scheduler spreads the other workers by itself.
        if (firstIsAsleep_ && !std::exchange(firstIsSteered_, true)) platform::steerAway(workers_[0]);
        changed_.notify_all();
        // The caller helps only with its own job, so that a frame never waits on a file being loaded.
        while (job.hasWork() || job.running > 0) {
            if (!doOneStep(lock, &job)) changed_.wait(lock);
        }
        std::erase(jobs_, &job);
    }

private:
    void hireWorkers() {
        try {
            for (int i = static_cast<int>(workers_.size()) + 1; i < size; ++i)
                workers_.emplace_back([this, i] { serve(i); });
        } catch (const std::system_error&) {
            size = static_cast<int>(workers_.size()) + 1;  // The system allows no more; fewer do the same work.
        }
    }

    void serve(int number) {
        std::unique_lock lock(mutex_);
        while (!stopping_) {
            if (number < size && doOneStep(lock, nullptr)) continue;
            if (number == 1) firstIsAsleep_ = true;
            changed_.wait(lock);
            if (number == 1) firstIsAsleep_ = false;
            if (number == 1 && std::exchange(firstIsSteered_, false)) platform::endSteering();
        }
    }

    bool doOneStep(std::unique_lock<std::mutex>& lock, const Job* within) {
        const auto found = std::find_if(jobs_.begin(), jobs_.end(), [within](const Job* job) {
            return job->hasWork() && (!within || job->isPartOf(within));
        });
        if (found == jobs_.end()) return false;
        Job& job = **found;
        const std::size_t index = job.started++;
        ++job.running;
        lock.unlock();
        std::exception_ptr error = attempt(job, index);
        lock.lock();
        if (error && (!job.error || index < job.errorIndex)) {
            job.error = std::move(error);
            job.errorIndex = index;
        }
        if (--job.running == 0 && !job.hasWork()) changed_.notify_all();
        return true;
    }

    static std::exception_ptr attempt(const Job& job, std::size_t index) {
        const Job* outer = std::exchange(currentJob, &job);
        const std::atomic<bool>* outerFlag = std::exchange(cancelFlag, job.cancelled);
        std::exception_ptr error;
        try {
            stopIfCancelled();
            job.call(job.work, index);
        } catch (...) {
            error = std::current_exception();
        }
        currentJob = outer;
        cancelFlag = outerFlag;
        return error;
    }

    std::mutex mutex_;
    std::condition_variable changed_;
    std::vector<Job*> jobs_;
    std::vector<std::thread> workers_;
    bool stopping_ = false, firstIsAsleep_ = false, firstIsSteered_ = false;
};

ThreadPool& pool() {
    static ThreadPool instance;
    return instance;
}

}  // namespace

int threadCount() { return pool().size; }

void setThreadCount(int count) { pool().size = std::max(count, 1); }

Cancellable::Cancellable(const std::atomic<bool>& flag) { cancelFlag = &flag; }

Cancellable::~Cancellable() { cancelFlag = nullptr; }

void runInParallel(std::size_t count, void (*call)(const void*, std::size_t), const void* work) {
    if (count <= 1 || threadCount() == 1) {
        for (std::size_t i = 0; i < count; ++i) {
            stopIfCancelled();
            call(work, i);
        }
        return;
    }
    Job job{.call = call, .work = work, .count = count, .parent = currentJob, .cancelled = cancelFlag};
    pool().run(job);
    if (job.error) std::rethrow_exception(job.error);
}

}  // namespace easel
