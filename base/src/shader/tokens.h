// Preprocessed GLSL as words and signs, each of which remembers its line.
#pragma once

#include "shader/sources.h"

#include <span>
#include <vector>

namespace easel::shader {

/// A name, a number or a sign.
struct Token {
    std::string text;
    Place place;
    bool followsBlank = true;  ///< Signs are single characters, so `+ +` and `++` differ only in this.

    bool operator==(std::string_view other) const { return text == other; }
    bool isName() const;
};
using Tokens = std::vector<Token>;

/// A whole shader.
struct Script {
    std::string extensions;            ///< Its `#extension` lines.
    std::vector<Tokens> declarations;  ///< Everything at the top level; a function with its body is one.

    /// Splits what `preprocess` returned.
    explicit Script(std::string_view preprocessed);
    /// As GLSL again, with `#line`s so that errors name the original places.
    std::string text(int version) const;
};

/// New tokens, as if written at `place`.
Tokens tokensOf(std::string_view text, Place place);

/// Appends tokens.
void append(Tokens& to, std::span<const Token> more);

/// The index of the bracket that closes the one at `open`, or the last index if there is none.
std::size_t closing(std::span<const Token> tokens, std::size_t open);

/// The index of the first `text` outside all brackets, from `first` on, or the size.
std::size_t findOutside(std::span<const Token> tokens, std::string_view text, std::size_t first = 0);

/// Cuts at each `separator` outside all brackets.
std::vector<Tokens> split(std::span<const Token> tokens, std::string_view separator);

/// `uniform vec3 a[2] = x, b;` has the type `uniform vec3`, and the two declarators `a[2] = x` and `b`.
struct Declared {
    Tokens type;
    std::vector<Tokens> declarators;
};

/// Takes apart a declaration of variables, without its semicolon.
Declared parseDeclaration(std::span<const Token> tokens);

/// What stands for a dot, and what is added to a reserved word, in the names that Easel makes.
constexpr const char *dotMark = "_EaselDot_", *renamedMark = "_EaselName";

/// Text with those undone.
std::string originalName(std::string text);

}  // namespace easel::shader
