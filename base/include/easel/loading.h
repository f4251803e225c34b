// Reading and writing files. None of this needs an app or a GPU.
//
// A relative path is looked for in the app's source folder, in the top source folder, beside the executable, and then
// in the working directory.
#pragma once

#include <easel/multi_shape_object.h>

#include <filesystem>

namespace easel {

/// Loads every model in a folder and its sub-folders, in the order of their paths. Each is named by its file's stem.
/// A file that cannot be loaded is reported and left out.
std::vector<MultiShapeObject> loadShapeFilesFromPath(const std::filesystem::path& folder);

/// Loads one model with its materials and textures, or throws.
MultiShapeObject loadShapeFile(const std::filesystem::path& file);

/// Loads an image file. If that fails, it says why and returns a magenta checker.
/// In a window it is loaded again whenever it is saved, like the textures of a model.
Texture createTexture(const std::filesystem::path& file, const TextureSettings& settings = {});

/// Loads six image files as a cube map: +X, -X, +Y, -Y, +Z, -Z. It throws if one cannot be loaded.
Texture createCubeMap(const std::array<std::filesystem::path, 6>& files, const TextureSettings& settings = {});

/// Loads an image file, or throws.
Image loadImage(const std::filesystem::path& file);

/// Writes a PNG file. A relative path starts at the working directory.
void saveImage(const Image& image, const std::filesystem::path& file);

}  // namespace easel
