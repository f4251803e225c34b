#include <easel/loading.h>

#include "core/files.h"
#include "core/log.h"
#include "core/progress.h"
#include "core/search_path.h"
#include "core/text.h"
#include "import/image_codec.h"
#include "import/model_batch.h"
#include "import/model_file.h"
#include "scene/internals.h"

namespace easel {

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
    try {
        return decodeImage(Bytes::read(found).view());
    } catch (const Error& error) {
        fail("{}: {}", displayPath(found), error.what());
    }
}

Texture createTexture(const std::filesystem::path& file, const TextureSettings& settings) {
    const auto pixels = std::make_shared<ImageState>();
    pixels->name = utf8(file.filename());
    try {
        pixels->set(loadImage(file));
    } catch (const Error& error) {
        warnOnce("a magenta checker stands in for a texture: {}", error.what());
        pixels->setStandIn();
    }
    return Internals::makeTexture(pixels, settings);
}

void saveImage(const Image& image, const std::filesystem::path& file) {
    if (image.bytes().empty())
        fail("cannot save {}: the image has no pixels; make it with Image(width, height)", utf8(file));
    writeFile(file, encodePng(image));
}

}  // namespace easel
