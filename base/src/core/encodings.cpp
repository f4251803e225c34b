#include "core/encodings.h"

#include "core/text.h"

#include <array>
#include <charconv>

namespace easel {
namespace {

using namespace std::string_view_literals;

Bytes decodeWide(std::string_view bytes, std::size_t width, bool bigEndian) {
    const auto unitAt = [&](std::size_t at) {
        char32_t unit = 0;
        for (std::size_t i = 0; i < width; ++i) {
            unit = unit << 8 | static_cast<unsigned char>(bytes[at + (bigEndian ? i : width - 1 - i)]);
        }
        return unit;
    };
    std::string text;
    text.reserve(bytes.size() / width);
    for (std::size_t at = 0; at + width <= bytes.size(); at += width) {
        char32_t character = unitAt(at);
        if (character >> 10 == 0x36 && at + 2 * width <= bytes.size() && unitAt(at + width) >> 10 == 0x37) {
            at += width;  // a surrogate pair
            character = 0x10000 + ((character & 0x3FF) << 10) + (unitAt(at) & 0x3FF);
        }
        appendUtf8(text, character > 0x10FFFF || character >> 11 == 0x1B ? U'\uFFFD' : character);
    }
    return Bytes(std::move(text));
}

// Without a mark, UTF-16 shows as ASCII with a zero in every other byte.
bool hasZerosAt(std::string_view bytes, std::size_t parity) {
    const std::size_t pairs = std::min<std::size_t>(bytes.size() / 2, 200);
    std::size_t ascii = 0;
    for (std::size_t i = 0; i < pairs; ++i)
        ascii += bytes[2 * i + parity] == 0 && bytes[2 * i + 1 - parity] >= '\t' ? 1 : 0;
    return pairs >= 4 && ascii * 4 >= pairs * 3;
}

std::optional<Bytes> decodeBase64(std::string_view text) {
    static const auto values = [] {
        std::array<int, 256> table{};
        table.fill(-1);
        const std::string_view digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
        for (int i = 0; i < 64; ++i) table[static_cast<unsigned char>(digits[i])] = i;
        table['-'] = 62;
        table['_'] = 63;
        return table;
    }();
    std::string bytes;
    bytes.reserve(text.size() / 4 * 3 + 2);
    unsigned pending = 0, pendingBits = 0;
    for (const char c : text) {
        const int value = values[static_cast<unsigned char>(c)];
        if (value < 0 && "= \t\r\n"sv.find(c) == std::string_view::npos) return std::nullopt;
        if (value < 0) continue;
        pending = (pending << 6 | value) & 0xFFFF;
        pendingBits += 6;
        if (pendingBits < 8) continue;
        pendingBits -= 8;
        bytes += static_cast<char>(pending >> pendingBits);
    }
    return Bytes(std::move(bytes));
}

}  // namespace

Bytes decodeText(const Bytes& bytes) {
    const std::string_view all = bytes.view();
    if (all.starts_with("\xEF\xBB\xBF")) return bytes.part(3);
    if (all.starts_with("\xFF\xFE\0\0"sv)) return decodeWide(all.substr(4), 4, false);
    if (all.starts_with("\0\0\xFE\xFF"sv)) return decodeWide(all.substr(4), 4, true);
    if (all.starts_with("\xFF\xFE")) return decodeWide(all.substr(2), 2, false);
    if (all.starts_with("\xFE\xFF")) return decodeWide(all.substr(2), 2, true);
    if (hasZerosAt(all, 1)) return decodeWide(all, 2, false);
    if (hasZerosAt(all, 0)) return decodeWide(all, 2, true);
    return bytes;
}

std::string decodePercents(std::string_view text) {
    std::string result;
    for (std::size_t i = 0; i < text.size(); ++i) {
        unsigned value = 0;
        const char* digits = text.data() + i + 1;
        const bool isEscape =
            text[i] == '%' && i + 2 < text.size() && std::from_chars(digits, digits + 2, value, 16).ptr == digits + 2;
        result += isEscape ? static_cast<char>(value) : text[i];
        if (isEscape) i += 2;
    }
    return result;
}

bool isDataUri(std::string_view uri) { return lowerCase(uri.substr(0, 5)) == "data:"; }

std::optional<Bytes> decodeDataUri(std::string_view uri) {
    const std::size_t comma = uri.find(',');
    if (comma == std::string_view::npos) return std::nullopt;
    const std::string_view data = uri.substr(comma + 1);
    if (!lowerCase(uri.substr(0, comma)).ends_with(";base64")) return Bytes(decodePercents(data));
    return data.find('%') == std::string_view::npos ? decodeBase64(data) : decodeBase64(decodePercents(data));
}

}  // namespace easel
