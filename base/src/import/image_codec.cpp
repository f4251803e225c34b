#include "import/image_codec.h"

#include "core/log.h"
#include "import/optional/optional_libraries.h"
#include "import/radiance.h"
#include "import/wrong_file.h"
#include "scene/internals.h"
#include "scene/limits.h"

#include <stb_image.h>
#include <stb_image_write.h>

#include <algorithm>
#include <climits>
#include <cstring>
#include <memory>

namespace easel {
namespace {

std::int64_t numberAt(std::string_view bytes, std::size_t at, int length, bool bigEndian) {
    std::int64_t number = 0;
    for (int i = 0; i < length && at + length <= bytes.size(); ++i) {
        number = number << 8 | static_cast<unsigned char>(bytes[at + (bigEndian ? i : length - 1 - i)]);
    }
    return number;
}

// Of a JPEG, BMP or TGA file that ends early, stb_image silently makes up the rest. And a few bytes could claim a
// gigabyte of pixels.
bool isCutShort(std::string_view bytes, std::int64_t pixels) {
    const auto size = static_cast<std::int64_t>(bytes.size());
    if (pixels > 10'000 * size) return true;
    if (imageFormatOf(bytes) == "JPEG")
        return bytes.find("\xFF\xD9", bytes.rfind("\xFF\xDA")) == std::string_view::npos &&
               bytes.find("\xFF\xD9", bytes.size() / 2) == std::string_view::npos;
    if (bytes.starts_with("BM"))
        return size < numberAt(bytes, 10, 4, false) +
                          (numberAt(bytes, 14, 4, false) > 12 ? pixels * numberAt(bytes, 28, 2, false) / 8 : 0);
    const bool isTga = numberAt(bytes, 1, 1, false) <= 1, isPacked = numberAt(bytes, 2, 1, false) > 8;
    return isTga && size < 18 + (isPacked ? pixels / 128 : pixels * numberAt(bytes, 16, 1, false) / 8);
}

[[noreturn]] void failToDecode(std::string_view bytes) {
    if (const auto explanation = explainWrongFile(bytes)) throw Error(*explanation);
    const auto format = imageFormatOf(bytes);
    if (format == "PNG" || format == "JPEG" || format == "GIF") {
        fail("is a {} image that is damaged, cut short or of a rare kind; download it again, or save it as PNG",
             *format);
    }
    if (format) fail("is a {} image, which Easel does not read; convert it to PNG", *format);
    fail("is damaged, or not an image; Easel reads PNG, JPEG, TGA, BMP, GIF, WebP and HDR");
}

Image decodeWithStb(std::string_view bytes) {
    const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
    const int size = static_cast<int>(bytes.size());
    int width = 0, height = 0, channels = 0;
    if (stbi_info_from_memory(data, size, &width, &height, &channels) == 0) failToDecode(bytes);
    const std::int64_t rows = std::abs(std::int64_t{height});  // A BMP stored from the top has a negative height.
    checkImageSize(width, rows);
    if (width < 1 || rows < 1) failToDecode(bytes);
    if (isCutShort(bytes, width * rows))
        fail("is cut short, as after an interrupted download; download or save it again");
    const std::unique_ptr<stbi_uc, void (*)(void*)> pixels(
        stbi_load_from_memory(data, size, &width, &height, &channels, 4), stbi_image_free);
    if (!pixels || width < 1 || height < 1) failToDecode(bytes);
    return Internals::makeImage({width, height}, PixelFormat::Srgb8, {pixels.get(), std::size_t{4} * width * height});
}

}  // namespace

void checkImageSize(std::int64_t width, std::int64_t height) {
    if (std::max(width, height) <= limits::imageSide) return;
    fail("is {} x {} pixels, over the limit of {} a side; scale it down", width, height, limits::imageSide);
}

Image decodeImage(std::string_view bytes) {
    if (bytes.size() > INT_MAX) fail("is over 2 GB, too large for an image; scale it down");
    if (isRadiance(bytes)) return decodeRadiance(bytes);
    const auto format = imageFormatOf(bytes);
    if (format == "WebP") return decodeWebp(bytes);
    if (format == "PNG") checkImageSize(numberAt(bytes, 16, 4, true), numberAt(bytes, 20, 4, true));
    if (format && format != "PNG" && format != "JPEG" && format != "GIF") failToDecode(bytes);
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
