// Loading without printing: what `easel info` and the public loaders share.
#pragma once

#include <easel/multi_shape_object.h>

#include <filesystem>

namespace easel {

/// Whether a file's extension, in any letter case, is that of a format that Easel reads.
bool hasModelExtension(const std::filesystem::path& file);

/// Loads one model, or throws a message that starts with its path. Its warnings are in its `LoadReport`.
MultiShapeObject loadModel(const std::filesystem::path& file);

}  // namespace easel
