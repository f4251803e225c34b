#include "import/image_codec.h"

#include "core/log.h"
#include "import/wrong_file.h"
#include "scene/limits.h"

#include <stb_image.h>
#include <stb_image_write.h>

#include <algorithm>
#include <climits>
#include <cstring>
#include <memory>

namespace easel {
namespace {

void checkSize(int width, int height) {
    if (std::max(width, height) <= limits::imageSide) return;
    fail("is {} x {} pixels, over the limit of {} a side; scale it down", width, height, limits::imageSide);
}

[[noreturn]] void failToDecode(std::string_view bytes) {
    if (const auto explanation = explainWrongFile(bytes)) throw Error(*explanation);
    const auto format = imageFormatOf(bytes);
    if (format == "PNG" || format == "JPEG" || format == "GIF") {
        fail("is a {} image that is damaged, cut short or of a rare kind; download it again, or save it as PNG",
             *format);
    }
    if (format) fail("is a {} image, which Easel does not read; convert it to PNG", *format);
    fail("is damaged, or not an image; Easel reads PNG, JPEG, TGA, BMP and GIF");
}

Image decodeWithStb(std::string_view bytes) {
    const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
    const int size = static_cast<int>(bytes.size());
    int width = 0, height = 0, channels = 0;
    if (stbi_info_from_memory(data, size, &width, &height, &channels) == 0) failToDecode(bytes);
    checkSize(width, std::abs(height));
    const std::unique_ptr<stbi_uc, void (*)(void*)> pixels(
        stbi_load_from_memory(data, size, &width, &height, &channels, 4), stbi_image_free);
    if (!pixels || width < 1 || height < 1) failToDecode(bytes);
    Image image(width, height, {0, 0, 0, 0});
    std::memcpy(image.bytes().data(), pixels.get(), image.bytes().size());
    return image;
}

}  // namespace

Image decodeImage(std::string_view bytes) {
    if (bytes.size() > INT_MAX) fail("is over 2 GB, too large for an image; scale it down");
    return decodeWithStb(bytes);
}

std::string encodePng(const Image& image) {
    std::string bytes;
    const auto append = [](void* target, void* data, int size) {
        static_cast<std::string*>(target)->append(static_cast<const char*>(data), size);
    };
    if (stbi_write_png_to_func(append, &bytes, image.width(), image.height(), 4, image.bytes().data(), 0) == 0) {
        throw std::bad_alloc();
    }
    return bytes;
}

}  // namespace easel
