#pragma once

#include "core/files.h"
#include "import/side_files.h"
#include "scene/internals.h"

namespace easel {

/// Loads an image file into `pixels`, or throws as `decodeImage` does. Either way, it is loaded again when it is saved.
void loadAndWatch(const std::shared_ptr<ImageState>& pixels, const std::filesystem::path& file);

/// Says which layer the app starts with. With any but `Layer::Own`, the images that it does not show are decoded only
/// once they are needed.
void expectLayer(Layer held);

/// A model's images. Readers get their textures at once; the pixels follow in `decodeAll`, each image only once.
class TextureLibrary {
public:
    TextureLibrary(SideFiles& sideFiles, Warnings& warnings) : sideFiles_(sideFiles), warnings_(warnings) {}

    /// The image that a model names. See `SideFiles::find` for the other arguments.
    std::shared_ptr<ImageState> fromFile(std::string_view reference, const std::filesystem::path& from = {},
                                         bool isUri = false);
    /// An image that is stored inside the model.
    std::shared_ptr<ImageState> fromBytes(std::string name, Bytes bytes);
    /// A stand-in, with a warning. `problem` goes on from the name: "is damaged; ...".
    std::shared_ptr<ImageState> standIn(const std::string& name, const std::string& problem);

    /// Decodes the images of the finished model in parallel. One that fails becomes a stand-in. Returns how many did
    /// not.
    std::size_t decodeAll(const MultiShapeObject& object);

private:
    struct Pending {
        std::shared_ptr<ImageState> pixels;
        std::filesystem::path file;  // empty if `bytes` has it
        Bytes bytes;
        std::string problem{};

        void decodeInto(const std::shared_ptr<ImageState>& target);
    };

    void report(const std::string& name, const std::string& problem);

    SideFiles& sideFiles_;
    Warnings& warnings_;
    std::vector<Pending> pending_;
    std::map<std::filesystem::path, std::shared_ptr<ImageState>> byFile_;
    std::map<std::pair<std::string, std::filesystem::path>, std::shared_ptr<ImageState>> byReference_;
    std::shared_ptr<ImageState> standIn_;
};

}  // namespace easel
