#include "import/gltf/glb.h"

#include "core/encodings.h"
#include "core/log.h"
#include "core/text.h"

#include <cstring>

namespace easel::gltf {
namespace {

constexpr std::size_t headerSize = 12, chunkHeaderSize = 8;

std::size_t wordAt(const Bytes& file, std::size_t offset) {
    std::uint32_t word = 0;
    std::memcpy(&word, file.view().data() + offset, sizeof word);
    return word;
}

void checkLength(const Bytes& file, std::size_t needed) {
    if (file.size() >= needed) return;
    fail("is cut short: it has {} bytes of at least {}, as after an interrupted download; download it again",
         file.size(), needed);
}

Container openGlb(const Bytes& file) {
    checkLength(file, headerSize + chunkHeaderSize);
    if (wordAt(file, 4) != 2) failVersion(fmt::format("{}.0", wordAt(file, 4)));
    const std::size_t length = wordAt(file, 8);
    checkLength(file, length);
    Container container;
    for (std::size_t at = headerSize; at + chunkHeaderSize <= length;) {
        const std::size_t size = wordAt(file, at);
        checkLength(file, at + chunkHeaderSize + size);
        const std::string_view type = file.view().substr(at + 4, 4);
        if (type == "JSON" && at == headerSize) container.json = file.part(at + chunkHeaderSize, size);
        if (type.starts_with("BIN") && !container.binary) container.binary = file.part(at + chunkHeaderSize, size);
        at += chunkHeaderSize + size;
    }
    return container;
}

}  // namespace

Container openContainer(const Bytes& file) {
    const bool isGlb = file.view().starts_with("glTF") || std::string_view("glTF").starts_with(file.view());
    Container container = isGlb ? openGlb(file) : Container{file, std::nullopt};
    container.json = decodeText(container.json);
    if (!trim(container.json.view()).starts_with('{')) {
        fail(
            "is not glTF: it starts with neither JSON nor a GLB header; export the model again, do not just rename it");
    }
    if (!isUtf8(container.json.view())) container.json = Bytes(asUtf8(container.json.view()));
    return container;
}

void failVersion(std::string_view version) {
    fail(
        "is glTF {}, but Easel reads glTF 2.0; export it again from a current program, or convert it with "
        "gltf-pipeline",
        shortened(version, 20));
}

}  // namespace easel::gltf
