// What the inspector asks of the app, which stands above it.
#pragma once

#include "core/progress.h"

#include <easel/multi_shape_object.h>

#include <filesystem>
#include <functional>

namespace easel::ui {

/// Files that are being loaded on another thread.
struct LoadJob {
    JobState state;
    std::atomic<bool> finished = false;  ///< Only then may the next two be read.
    std::vector<MultiShapeObject> objects;
    double milliseconds = 0;
};

/// The callbacks.
struct Host {
    /// Starts loading files and folders. What goes wrong is printed.
    std::function<std::shared_ptr<LoadJob>(std::vector<std::filesystem::path>)> load;
    /// Whether a file's name is that of a model.
    std::function<bool(const std::filesystem::path&)> isModel;
    std::function<const char*()> readClipboard;
    std::function<void(const char*)> writeClipboard;
};

}  // namespace easel::ui
