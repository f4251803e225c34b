#include "shader/tokens.h"

#include "core/log.h"
#include "core/text.h"

#include <cstdio>

namespace easel::shader {
namespace {

bool isWordCharacter(char c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
}
bool opens(const Token& token) { return token == "(" || token == "[" || token == "{"; }
bool closes(const Token& token) { return token == ")" || token == "]" || token == "}"; }

// One past the end of the declaration that starts at `first`.
std::size_t endOfDeclaration(const Tokens& tokens, std::size_t first) {
    for (std::size_t at = first; at < tokens.size(); ++at) {
        if (tokens[at] == ";") return at + 1;
        if (!opens(tokens[at])) continue;
        const bool isFunctionBody = tokens[at] == "{" && at > first && tokens[at - 1] == ")";
        at = closing(tokens, at);
        if (isFunctionBody) return at + 1;
    }
    return tokens.size();
}

}  // namespace

bool Token::isName() const { return isWordCharacter(text[0]) && text[0] > '9'; }

Tokens tokensOf(std::string_view text, Place place) {
    Tokens tokens;
    for (std::size_t at = 0, end = 0; at < text.size(); at = end) {
        for (end = at + 1; isWordCharacter(text[at]) && end < text.size() && isWordCharacter(text[end]);) ++end;
        const auto isBlank = [](char c) { return c == ' ' || c == '\t'; };
        if (!isBlank(text[at]))
            tokens.push_back({std::string(text.substr(at, end - at)), place, at == 0 || isBlank(text[at - 1])});
    }
    return tokens;
}

Script::Script(std::string_view preprocessed) {
    Tokens all;
    for (Place place{0, 1}; !preprocessed.empty(); ++place.line) {
        const std::size_t end = std::min(preprocessed.find('\n'), preprocessed.size() - 1) + 1;
        const std::string line(trim(preprocessed.substr(0, end)));
        preprocessed.remove_prefix(end);
        if (std::sscanf(line.c_str(), "#line %d \"%zu\"", &place.line, &place.file) >= 1)
            --place.line;
        else if (line.starts_with("#extension"))
            extensions += fmt::format("#line {} \"{}\"\n{}\n", place.line, place.file, line);
        else if (!line.starts_with('#'))
            append(all, tokensOf(line, place));
    }
    for (std::size_t at = 0, end = 0; at < all.size(); at = end) {
        end = endOfDeclaration(all, at);
        declarations.emplace_back(&all[at], &all[at] + (end - at));
    }
}

std::string Script::text(int version) const {
    std::string result =
        fmt::format("#version {}\n#extension GL_GOOGLE_cpp_style_line_directive : enable\n{}", version, extensions);
    Place last{0, -1};
    for (const Tokens& declaration : declarations) {
        for (const Token& token : declaration) {
            if (token.place.file != last.file || token.place.line != last.line)
                result += fmt::format("\n#line {} \"{}\"\n", token.place.line, token.place.file);
            if (token.followsBlank || (token.isName() && isWordCharacter(result.back()))) result += ' ';
            result += token.text;
            last = token.place;
        }
    }
    return result + "\n";
}

void append(Tokens& to, std::span<const Token> more) { to.insert(to.end(), more.begin(), more.end()); }

std::size_t closing(std::span<const Token> tokens, std::size_t open) {
    int depth = 0;
    for (std::size_t at = open; at < tokens.size(); ++at) {
        if (opens(tokens[at])) ++depth;
        if (closes(tokens[at]) && --depth == 0) return at;
    }
    return tokens.size() - 1;
}

std::size_t findOutside(std::span<const Token> tokens, std::string_view text, std::size_t first) {
    for (std::size_t at = first; at < tokens.size(); ++at) {
        if (tokens[at] == text) return at;
        if (opens(tokens[at])) at = closing(tokens, at);
    }
    return tokens.size();
}

std::vector<Tokens> split(std::span<const Token> tokens, std::string_view separator) {
    std::vector<Tokens> parts;
    for (std::size_t at = 0, end = 0; at < tokens.size(); at = end + 1) {
        end = findOutside(tokens, separator, at);
        if (end > at) parts.emplace_back(&tokens[at], &tokens[at] + (end - at));
    }
    return parts;
}

Declared parseDeclaration(std::span<const Token> tokens) {
    // The first variable's name is the last name before any initialiser or comma.
    const std::size_t end = std::min(findOutside(tokens, "="), findOutside(tokens, ","));
    std::size_t name = tokens.size();
    for (std::size_t at = 0; at < end; ++at) {
        if (tokens[at].isName()) name = at;
        if (tokens[at] == "{") name = tokens.size();
        if (opens(tokens[at])) at = closing(tokens, at);
    }
    return {{tokens.begin(), tokens.begin() + static_cast<std::ptrdiff_t>(name)}, split(tokens.subspan(name), ",")};
}

std::string originalName(std::string text) {
    for (const auto& [mark, original] : {std::pair{std::string_view(dotMark), "."}, {renamedMark, ""}}) {
        for (std::size_t at = 0; (at = text.find(mark, at)) != std::string::npos;)
            text.replace(at, mark.size(), original);
    }
    return text;
}

}  // namespace easel::shader
