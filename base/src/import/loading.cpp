#include <easel/loading.h>

#include "core/file_watch.h"
#include "core/files.h"
#include "core/log.h"
#include "core/progress.h"
#include "core/search_path.h"
#include "core/text.h"
#include "core/thread_pool.h"
#include "import/image_codec.h"
#include "import/model_batch.h"
#include "import/model_file.h"
#include "import/texture_library.h"
#include "scene/internals.h"

namespace easel {
namespace {

template <class Action>
auto namingFile(const std::filesystem::path& file, const Action& action) {
    try {
        return action();
    } catch (const Error& error) {
        fail("{}: {}", displayPath(file), error.what());
    }
}

Texture loadCube(const std::array<std::filesystem::path, 6>& files, const TextureSettings& settings) {
    std::array<Image, 6> faces;
    parallelFor(6, [&](std::size_t i) { faces[i] = loadImage(files[i]); });
    return Texture::cube(std::move(faces), settings);
}

}  // namespace

std::vector<MultiShapeObject> loadShapeFilesFromPath(const std::filesystem::path& folder) {
    ModelBatch batch = loadModels({findPath(folder, "folder")});
    batch.print();
    return std::move(batch.objects);
}

MultiShapeObject loadShapeFile(const std::filesystem::path& file) {
    const std::filesystem::path found = findPath(file, "model");
    if (std::filesystem::is_directory(found)) {
        fail("{}: is a folder; load it with loadShapeFilesFromPath, or name a file in it", displayPath(found));
    }
    const Progress progress("loading " + utf8(file.filename()), 1);
    MultiShapeObject object = loadModel(found);
    printWarnings(object);
    return object;
}

Image loadImage(const std::filesystem::path& file) {
    const std::filesystem::path found = findPath(file, "image");
    return namingFile(found, [&] { return decodeImage(Bytes::read(found).view()); });
}

Texture createCubeMap(const std::array<std::filesystem::path, 6>& files, const TextureSettings& settings) {
    FileStamps stamps;
    std::array<std::filesystem::path, 6> found;
    for (std::size_t i = 0; i < 6; ++i) stamps.add(found[i] = findPath(files[i], "image"));
    Texture texture = loadCube(found, settings);
    const std::shared_ptr<ImageState>& pixels = Internals::state(texture)->pixels;
    watchFiles(pixels, stamps, std::chrono::milliseconds(250), [&watched = *pixels, found](FileStamps& fresh) {
        for (const auto& file : found) fresh.add(file);
        const Texture loaded = loadCube(found, {});
        watched.otherFaces = Internals::state(loaded)->pixels->otherFaces;
        watched.set(loaded.image());
    });
    return texture;
}

Texture createTexture(const std::filesystem::path& file, const TextureSettings& settings) {
    const auto pixels = std::make_shared<ImageState>();
    pixels->name = utf8(file.filename());
    try {
        const std::filesystem::path found = findPath(file, "image");
        namingFile(found, [&] { loadAndWatch(pixels, found); });
    } catch (const Error& error) {
        warnOnce("a magenta checker stands in for a texture: {}", error.what());
        pixels->setStandIn();
    }
    return Internals::makeTexture(pixels, settings);
}

void saveImage(const Image& image, const std::filesystem::path& file) {
    if (image.bytes().empty())
        fail("cannot save {}: the image has no pixels; make it with Image(width, height)", utf8(file));
    writeFile(file, encodePng(image.converted(PixelFormat::Srgb8)));
}

}  // namespace easel
