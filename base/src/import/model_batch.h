// Loading many models at once.
#pragma once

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
};

/// Loads files, and every model in folders and their sub-folders, in parallel. The order is that of `paths`, and by
/// name within a folder. It shows progress, and throws nothing.
ModelBatch loadModels(const std::vector<std::filesystem::path>& paths);

/// Prints the warnings of a loaded model.
void printWarnings(const MultiShapeObject& object);

}  // namespace easel
