#include "import/texture_library.h"

#include "core/file_watch.h"
#include "core/text.h"
#include "core/thread_pool.h"
#include "import/image_codec.h"

namespace easel {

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

std::size_t TextureLibrary::decodeAll() {
    parallelFor(pending_.size(), [this](std::size_t i) {
        Pending& image = pending_[i];
        try {
            if (image.file.empty())
                image.pixels->set(decodeImage(image.bytes.view()));
            else
                loadAndWatch(image.pixels, image.file);
        } catch (const Error& error) {
            image.problem = error.what();
            image.pixels->setStandIn();
        }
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
