#include "import/radiance.h"

#include "core/log.h"
#include "import/image_codec.h"

#include <stb_image.h>
#include <glm/gtc/packing.hpp>

#include <cmath>
#include <cstring>

namespace easel {
namespace {

constexpr const char* damaged = "is an HDR image that is damaged or of a rare kind; download or save it again";

// Takes bytes from the front.
std::string_view take(std::string_view& rest, std::size_t count) {
    if (rest.size() < count) fail("is cut short, as after an interrupted download; download or save it again");
    const std::string_view taken = rest.substr(0, count);
    rest.remove_prefix(count);
    return taken;
}

// A packed row starts with 2, 2 and its width. Then comes each channel in turn, as runs of one value or of several.
std::string takeRow(std::string_view& rest, std::size_t width) {
    const bool isPacked = width >= 8 && rest.size() > 2 && rest.starts_with("\2\2") && (rest[2] & 128) == 0;
    if (!isPacked) return std::string(take(rest, 4 * width));
    const auto next = [&]() -> std::size_t { return static_cast<unsigned char>(take(rest, 1)[0]); };
    take(rest, 2);
    const std::size_t highByte = next();
    if (256 * highByte + next() != width) throw Error(damaged);
    std::string row(4 * width, 0);
    for (std::size_t channel = 0; channel < 4; ++channel) {
        for (std::size_t x = 0; x < width;) {
            const std::size_t code = next(), count = code > 128 ? code - 128 : code;
            if (count == 0 || x + count > width) throw Error(damaged);
            const std::string_view run = take(rest, code > 128 ? 1 : count);
            for (std::size_t i = 0; i < count; ++i, ++x) row[4 * x + channel] = run[code > 128 ? 0 : i];
        }
    }
    return row;
}

// Red, green and blue share the exponent in the fourth byte.
std::uint64_t asHalves(std::string_view bytes) {
    constexpr float largestHalf = 65504;
    const auto at = [&](std::size_t i) { return static_cast<unsigned char>(bytes[i]); };
    const float scale = at(3) == 0 ? 0 : std::ldexp(1.0f, at(3) - 136);
    return glm::packHalf4x16({glm::min(glm::vec3(at(0), at(1), at(2)) * scale, largestHalf), 1});
}

}  // namespace

// stb_image reads only the header. It makes up rows that are missing, and some builds of it misread unpacked ones.
Image decodeRadiance(std::string_view bytes) {
    const auto* data = reinterpret_cast<const stbi_uc*>(bytes.data());
    int width = 0, height = 0, channels = 0;
    if (stbi_info_from_memory(data, static_cast<int>(bytes.size()), &width, &height, &channels) == 0 || width < 1 ||
        height < 1)
        throw Error(damaged);
    checkImageSize(width, height);
    const std::size_t headerEnd = bytes.find('\n', bytes.find("\n\n") + 2);
    const std::string_view rows = headerEnd == std::string_view::npos ? "" : bytes.substr(headerEnd + 1);
    std::string pixels;  // It grows with the rows that are really there, whatever the header claims.
    for (std::string_view rest = rows; pixels.size() < std::size_t{4} * width * height;) pixels += takeRow(rest, width);

    Image image(width, height, {0, 0, 0, 0}, PixelFormat::Float16);
    for (std::size_t i = 0; i < pixels.size() / 4; ++i) {
        const std::uint64_t halves = asHalves(std::string_view(pixels).substr(4 * i, 4));
        std::memcpy(&image.bytes()[8 * i], &halves, 8);
    }
    return image;
}

}  // namespace easel
