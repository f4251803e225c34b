#include "import/texture_library.h"

#include "core/file_watch.h"
#include "core/text.h"
#include "core/thread_pool.h"
#include "import/image_codec.h"
#include "scene/texture_slots.h"

#include <set>

namespace easel {
namespace {

std::atomic<Layer> expectedLayer = Layer::Own;

std::set<const ImageState*> imagesShown(const MultiShapeObject& object, Layer held) {
    std::set<const ImageState*> images;
    for (const Shape& shape : object) {
        for (std::size_t slot = 0; slot < textureSlotCount; ++slot) {
            const Texture& texture = textureIn(shape.material, slot);
            if (texture && shows(layerOf(shape.material, held), shape.material, slot))
                images.insert(Internals::state(texture)->pixels.get());
        }
    }
    return images;
}

}  // namespace

void expectLayer(Layer held) { expectedLayer = held; }

void loadAndWatch(const std::shared_ptr<ImageState>& pixels, const std::filesystem::path& file) {
    FileStamps stamps;
    stamps.add(file);
    // Less often than shaders, since a scene may have thousands.
    watchFiles(pixels, stamps, std::chrono::milliseconds(250), [&watched = *pixels, file](FileStamps& fresh) {
        fresh.add(file);
        try {
            watched.set(decodeImage(Bytes::read(file).view()));
        } catch (const Error& error) {
            fail("{}: {}", displayPath(file), error.what());
        }
    });
    pixels->set(decodeImage(Bytes::read(file).view()));
}

std::shared_ptr<ImageState> TextureLibrary::fromFile(std::string_view reference, const std::filesystem::path& from,
                                                     bool isUri) {
    std::shared_ptr<ImageState>& known = byReference_[{std::string(reference), from}];
    if (known) return known;
    const auto file = sideFiles_.find(reference, from, isUri);
    if (!file)
        return known = standIn(shortened(asUtf8(reference), 200), "is missing; " + sideFiles_.remedyFor(reference));

    std::shared_ptr<ImageState>& pixels = byFile_[*file];
    if (!pixels) {
        pixels = fromBytes(asUtf8(utf8(file->filename())), {});
        pending_.back().file = *file;
    }
    return known = pixels;
}

std::shared_ptr<ImageState> TextureLibrary::fromBytes(std::string name, Bytes bytes) {
    auto pixels = std::make_shared<ImageState>();
    pixels->name = std::move(name);
    pending_.push_back({.pixels = pixels, .file = {}, .bytes = std::move(bytes)});
    return pixels;
}

std::shared_ptr<ImageState> TextureLibrary::standIn(const std::string& name, const std::string& problem) {
    report(name, problem);
    if (!standIn_) {
        standIn_ = std::make_shared<ImageState>();
        standIn_->name = "stand-in";
        standIn_->setStandIn();
    }
    return standIn_;
}

void TextureLibrary::report(const std::string& name, const std::string& problem) {
    warnings_.add("a stand-in is used for the texture \"{}\", which {}", name, problem);
}

void TextureLibrary::Pending::decodeInto(const std::shared_ptr<ImageState>& target) {
    try {
        if (file.empty())
            target->set(decodeImage(bytes.view()));
        else
            loadAndWatch(target, file);
    } catch (const Error& error) {
        problem = error.what();
        target->setStandIn();
    }
}

std::size_t TextureLibrary::decodeAll(const MultiShapeObject& object) {
    const Layer held = expectedLayer;
    const auto shown = held == Layer::Own ? std::set<const ImageState*>{} : imagesShown(object, held);
    parallelFor(pending_.size(), [&](std::size_t i) {
        Pending& image = pending_[i];
        if (held == Layer::Own || shown.contains(image.pixels.get())) return image.decodeInto(image.pixels);
        // The bytes are copied, since the file that they are mapped from may be saved again meanwhile.
        Pending later{nullptr, image.file, Bytes(std::string(image.bytes.view()))};
        image.pixels->decode = [later, target = std::weak_ptr(image.pixels)](ImageState& pixels) mutable {
            later.decodeInto(target.lock());
            if (pixels.isStandIn)
                warnOnce("a stand-in is used for the texture \"{}\", which {}", pixels.name, later.problem);
        };
    });
    std::size_t decoded = 0;
    for (const Pending& image : pending_) {
        if (image.problem.empty())
            ++decoded;
        else
            report(image.pixels->name, image.problem);
    }
    pending_.clear();
    return decoded;
}

}  // namespace easel
