#include "import/radiance.h"

#include "core/log.h"
#include "import/image_codec.h"

#include <stb_image.h>
#include <glm/gtc/packing.hpp>

#include <cstring>
#include <memory>

namespace easel {
namespace {

// Of rows that end early, stb_image makes up the rest, or never returns.
bool hasAllRows(std::string_view rows, std::size_t width, std::size_t height) {
    const auto byteAt = [&](std::size_t at) -> std::size_t {
        return at < rows.size() ? static_cast<unsigned char>(rows[at]) : 0;
    };
    const auto isPacked = [&](std::size_t at) {
        return byteAt(at) == 2 && byteAt(at + 1) == 2 && byteAt(at + 2) < 128;
    };
    if (width < 8 || !isPacked(0)) return rows.size() >= 4 * width * height;
    std::size_t at = 0;
    for (std::size_t row = 0; row < height; ++row) {
        if (!isPacked(at)) return false;
        at += 4;
        for (std::size_t done = 0; done < 4 * width;) {
            const std::size_t count = byteAt(at);
            if (count == 0) return false;
            done += count > 128 ? count - 128 : count;
            at += count > 128 ? 2 : 1 + count;
        }
    }
    return at <= rows.size();
}

}  // namespace

Image decodeRadiance(std::string_view bytes) {
    const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
    const int size = static_cast<int>(bytes.size());
    int width = 0, height = 0, channels = 0;
    constexpr const char* damaged = "is an HDR image that is damaged or of a rare kind; download or save it again";
    if (stbi_info_from_memory(data, size, &width, &height, &channels) == 0 || width < 1 || height < 1)
        throw Error(damaged);
    checkImageSize(width, height);
    const std::size_t headerEnd = bytes.find('\n', bytes.find("\n\n") + 2);
    if (headerEnd == std::string_view::npos || !hasAllRows(bytes.substr(headerEnd + 1), width, height))
        fail("is cut short, as after an interrupted download; download or save it again");
    const std::unique_ptr<float, void (*)(void*)> values(
        stbi_loadf_from_memory(data, size, &width, &height, &channels, 4), stbi_image_free);
    if (!values) throw Error(damaged);
    Image image(width, height, {0, 0, 0, 0}, PixelFormat::Float16);
    constexpr float largestHalf = 65504;
    for (std::size_t i = 0; i < image.bytes().size() / 2; ++i) {
        const std::uint16_t half = glm::packHalf1x16(std::min(values.get()[i], largestHalf));
        std::memcpy(&image.bytes()[2 * i], &half, 2);
    }
    return image;
}

}  // namespace easel
