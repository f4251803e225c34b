#include "shader/plain_errors.h"

#include "core/log.h"
#include "core/suggest.h"
#include "core/text.h"
#include "shader/tokens.h"

#include <algorithm>
#include <set>

namespace easel::shader {
namespace {

constexpr std::string_view commonBuiltIns =
    "abs acos asin atan ceil clamp cos cross degrees determinant distance dot exp faceforward floor fract fwidth "
    "imageLoad imageSize imageStore inverse inversesqrt length log max min mix mod normalize pow radians reflect "
    "refract round sign sin smoothstep sqrt step tan texelFetch texture textureLod textureSize transpose";

// " temp highp 3-component vector of float" is "vec3". Whatever is no plain type stays as it is.
std::string typeAsWritten(const std::string& text) {
    if (!text.starts_with(' ') && !text.starts_with("layout(")) return text;
    if (text.find("array of") != std::string::npos) return std::string(trim(text));
    for (const auto& [scalar, prefix] : {std::pair{"float", ""}, {"int", "i"}, {"uint", "u"}, {"bool", "b"}}) {
        for (int rows = 2; rows <= 4; ++rows) {
            if (text.ends_with(fmt::format("{}-component vector of {}", rows, scalar)))
                return fmt::format("{}vec{}", prefix, rows);
            for (int columns = 2; columns <= 4; ++columns) {
                if (!text.ends_with(fmt::format("{}X{} matrix of {}", columns, rows, scalar))) continue;
                return columns == rows ? fmt::format("mat{}", rows) : fmt::format("mat{}x{}", columns, rows);
            }
        }
        if (text.ends_with(fmt::format(" {}", scalar))) return scalar;
    }
    return text;
}

std::string withTypesAsWritten(std::string_view message) {
    std::string result;
    bool isQuoted = false;
    for (std::size_t quote = 0; (quote = message.find('\'')) != std::string_view::npos; isQuoted = !isQuoted) {
        const std::string part(message.substr(0, quote));
        result += (isQuoted ? typeAsWritten(part) : part) + "'";
        message.remove_prefix(quote + 1);
    }
    return result + std::string(message);
}

// A function's name follows its type where it is declared.
bool isDeclaredFunction(const std::string& name, const Tokens& tokens) {
    return std::adjacent_find(tokens.begin(), tokens.end(), [&](const Token& before, const Token& token) {
               return token == name && before.isName() && before != "return" && before != "else";
           }) != tokens.end();
}

std::string adviceOnName(const std::string& name, bool isCalled, std::string_view source) {
    const Tokens tokens = tokensOf(source, {});
    const std::vector<std::string> builtIns = easel::split(commonBuiltIns, ' ');
    std::set<std::string> known(builtIns.begin(), builtIns.end());
    if (isCalled && (known.contains(name) || isDeclaredFunction(name, tokens)))
        return "; check the number and the types of its arguments, and that it is declared above this line";
    for (const Token& token : tokens) {
        if (token.isName() && token.text.size() > 2) known.insert(originalName(token.text));
    }
    known.erase(name);
    const std::string guess = name.size() > 2 ? didYouMean(name, {known.begin(), known.end()}) : ".";
    return guess == "." ? "; declare it above this line, or check its spelling" : guess;
}

std::string adviceOn(const std::string& message, std::string_view source) {
    constexpr std::pair<const char*, const char*> hints[] = {
        {"gl_FragColor", "declare `out vec4 color;` and write to that"},
        {"'varying'", "write `out` in one stage and `in` in the next"},
        {"'attribute'", "write `in`"},
        {"'texture2D'", "the function is now called texture"},
        {"'sampler/image' : cannot construct", "the functions texture2D and textureCube are now both called texture"},
        {"syntax error", "if this line looks right, look for a missing ; or bracket just before it"}};
    for (const auto& [sign, hint] : hints) {
        if (message.find(sign) != std::string::npos) return std::string("; ") + hint;
    }
    const bool isCalled = message.ends_with("' : no matching overloaded function found");
    if (!isCalled && !message.ends_with("' : undeclared identifier")) return "";
    return adviceOnName(message.substr(1, message.find('\'', 1) - 1), isCalled, source);
}

}  // namespace

std::string plainError(std::string_view message, std::string_view source) {
    const std::string text = withTypesAsWritten(originalName(std::string(message)));
    return text + adviceOn(text, source);
}

}  // namespace easel::shader
