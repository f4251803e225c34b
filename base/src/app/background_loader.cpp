#include "app/background_loader.h"

#include "core/log.h"
#include "core/thread_pool.h"
#include "import/model_batch.h"

#include <utility>

namespace easel {
namespace {

void load(ui::LoadJob& job, const std::vector<std::filesystem::path>& paths) {
    try {
        const Cancellable scope(job.state.cancelled);
        ModelBatch batch = loadModels(paths, &job.state);
        job.milliseconds = job.state.clock.milliseconds();
        batch.markAsOpenedByUser();
        if (!job.state.cancelled) batch.print();
        job.objects = std::move(batch.objects);
    } catch (...) {
        if (!job.state.cancelled) log(Severity::Error, describeCurrentException());
    }
    job.finished = true;
}

}  // namespace

BackgroundLoader::~BackgroundLoader() {
    for (const Worker& worker : workers_) {
        if (const auto job = worker.job.lock()) job->state.cancelled = true;
    }
}

std::shared_ptr<ui::LoadJob> BackgroundLoader::start(std::vector<std::filesystem::path> paths) {
    std::erase_if(workers_, [](const Worker& worker) { return worker.job.expired(); });
    auto job = std::make_shared<ui::LoadJob>();
    // The thread lets go of the job when it is done, so that models which nobody wants are freed.
    const auto work = [](std::shared_ptr<ui::LoadJob>&& held, const std::vector<std::filesystem::path>& files) {
        load(*std::exchange(held, nullptr), files);
    };
    workers_.push_back({job, std::async(std::launch::async, work, job, std::move(paths))});
    return job;
}

}  // namespace easel
