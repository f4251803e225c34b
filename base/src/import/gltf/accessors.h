// Reads glTF's typed arrays, after checking that they lie inside their buffers.
#pragma once

#include "import/gltf/document.h"

namespace easel::gltf {

/// An accessor that is safe to read at any index below `count`.
struct Accessor {
    Bytes bytes;
    std::size_t count = 0;
    std::size_t stride = 0;
    int components = 0;
    int componentType = TINYGLTF_COMPONENT_TYPE_FLOAT;
    bool normalized = false;

    /// Writes the first `most` components of an element as floats. If it has fewer, the rest stay as they are.
    void read(std::size_t index, float* target, int most) const;
    /// An element of an accessor of indices.
    std::uint32_t readIndex(std::size_t index) const;
};

/// A document's buffer views and accessors.
class Accessors {
public:
    explicit Accessors(const Document& document) : document_(document) {}

    /// A buffer view's bytes.
    Bytes view(int index);
    /// An accessor, with its sparse values applied.
    const Accessor& get(int index);

    /// Throws once too many numbers have been copied for morphs and clips, which may use one accessor again and again.
    void claim(std::size_t numbers);

    /// If a primitive is compressed with Draco, decodes it, so that its accessors can be read like any others.
    void decompress(const tinygltf::Primitive& primitive);

private:
    Bytes range(int view, int buffer, std::size_t offset, std::size_t length) const;
    Bytes decodeView(int index, const tinygltf::Value& meshopt) const;
    Accessor open(int index);
    Bytes slice(int accessor, int viewIndex, std::size_t offset, std::size_t length);
    void applySparse(int index, Accessor& accessor);

    const Document& document_;
    std::map<int, Accessor> accessors_;
    std::map<int, Bytes> decodedViews_;
    std::size_t madeUpElements_ = 0, claimed_ = 0;
};

}  // namespace easel::gltf
