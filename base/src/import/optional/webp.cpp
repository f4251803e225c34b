#include "core/log.h"
#include "import/image_codec.h"
#include "import/optional/optional_libraries.h"

#ifdef EASEL_HAS_WEBP
#include <webp/decode.h>

namespace easel {

const bool hasWebp = true;

Image decodeWebp(std::string_view bytes) {
    const auto* data = reinterpret_cast<const std::uint8_t*>(bytes.data());
    int width = 0, height = 0;
    if (WebPGetInfo(data, bytes.size(), &width, &height) != 0) {
        checkImageSize(width, height);
        Image image(width, height, {0, 0, 0, 0});
        if (WebPDecodeRGBAInto(data, bytes.size(), image.bytes().data(), image.bytes().size(), 4 * width)) return image;
    }
    fail("is a WebP image that is damaged, cut short or animated; download it again, or save it as PNG");
}

}  // namespace easel
#else
const bool easel::hasWebp = false;
easel::Image easel::decodeWebp(std::string_view) { failForLackOf("WebP", "libwebp-dev"); }
#endif
