#pragma once

#include "import/gltf/accessors.h"

#include <set>

namespace easel::gltf {

/// A document's materials, each made when a primitive first asks for it.
class Materials {
public:
    Materials(const Document& document, Accessors& accessors, ImportContext& context)
        : document_(document), accessors_(accessors), context_(context) {}

    /// The material of that index; a plain one for -1.
    const Material& get(int index);
    /// Warns of the extensions that those use, and Easel does not draw.
    void warnOfUndrawn();

private:
    Material convert(const tinygltf::Material& source);
    Texture texture(int index, int texCoord, const tinygltf::Value& transform);
    template <class TextureInfo>
    Texture texture(const TextureInfo& info);
    std::shared_ptr<ImageState> image(int index);
    std::shared_ptr<ImageState> loadImage(int index);

    const Document& document_;
    Accessors& accessors_;
    ImportContext& context_;
    std::map<int, Material> materials_;
    std::set<std::string> undrawn_;
    std::map<int, std::shared_ptr<ImageState>> images_, imagesByView_;
};

}  // namespace easel::gltf
