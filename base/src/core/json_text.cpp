#include "core/json_text.h"

#include "core/log.h"
#include "core/text.h"

#include <cmath>

namespace easel::json {

std::string text(std::string_view words) {
    std::string result = "\"";
    for (const char character : asUtf8(words)) {
        const auto byte = static_cast<unsigned char>(character);
        if (character == '"' || character == '\\') result += '\\';
        result += byte < ' ' ? fmt::format("\\u{:04x}", byte) : std::string(1, character);
    }
    return result + "\"";
}

std::string number(double value) {
    if (std::isfinite(value)) return fmt::format("{}", value + 0.0);
    return std::isnan(value) ? "\"nan\"" : value > 0 ? "\"inf\"" : "\"-inf\"";
}

std::string number(float value) {
    return std::isfinite(value) ? fmt::format("{}", value + 0.0f) : number(double{value});
}

}  // namespace easel::json
