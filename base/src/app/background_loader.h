#pragma once

#include "ui/host.h"

#include <future>

namespace easel {

/// Loads the files that the user opens, each lot on a thread of its own.
class BackgroundLoader {
public:
    BackgroundLoader() = default;
    /// Cancels what is still loading, and waits for it.
    ~BackgroundLoader();

    /// Starts on these files and folders.
    std::shared_ptr<ui::LoadJob> start(std::vector<std::filesystem::path> paths);

private:
    struct Worker {
        std::weak_ptr<ui::LoadJob> job;
        std::future<void> thread;
    };
    std::vector<Worker> workers_;
};

}  // namespace easel
