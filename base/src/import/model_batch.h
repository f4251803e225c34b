// Loading many models at once.
#pragma once

#include "core/progress.h"

#include <easel/multi_shape_object.h>

#include <filesystem>

namespace easel {

/// A file or folder that could not be loaded.
struct LoadFailure {
    std::filesystem::path file;
    std::string message;
};

/// What came of loading several files.
struct ModelBatch {
    std::vector<MultiShapeObject> objects;  ///< With distinct names.
    std::vector<LoadFailure> failures;

    /// Prints every warning and failure.
    void print() const;
    /// Sets `LoadReport::openedByUser`.
    void markAsOpenedByUser();
};

/// Loads files, and every model in folders and their sub-folders, in parallel. The order is that of `paths`, and by
/// name within a folder. Progress goes to `watcher`, or with none to the terminal. It throws only if it is cancelled.
ModelBatch loadModels(const std::vector<std::filesystem::path>& paths, JobState* watcher = nullptr);

/// Prints the warnings of a loaded model.
void printWarnings(const MultiShapeObject& object);

}  // namespace easel
