// Small text helpers. None depends on the user's locale.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace easel {

/// A path as UTF-8, with forward slashes.
std::string utf8(const std::filesystem::path& path);

/// A path for a message: relative, if it lies in the working directory.
std::string displayPath(const std::filesystem::path& path);

/// The path that UTF-8 text names.
std::filesystem::path pathFromUtf8(std::string_view text);

/// With A to Z made small.
std::string lowerCase(std::string_view text);

/// Without white space at either end.
std::string_view trim(std::string_view text);

/// The words, with `separator` between them.
std::string join(const std::vector<std::string>& words, std::string_view separator);

/// The parts between the separators; none for an empty text.
std::vector<std::string> split(std::string_view text, char separator);

/// The lines, whichever system's line ends they have.
std::vector<std::string> splitLines(std::string_view text);

/// Appends one character's UTF-8 bytes.
void appendUtf8(std::string& text, char32_t character);

/// Whether the bytes are well-formed UTF-8.
bool isUtf8(std::string_view text);

/// The text itself if it is UTF-8; otherwise its bytes read as Latin-1, so that distinct names stay distinct.
std::string asUtf8(std::string_view text);

/// As UTF-8 with control characters replaced, so that a name from a file cannot steer the terminal.
std::string printable(std::string_view text);

/// A GLSL type with "a" or "an" before it.
std::string withArticle(const std::string& type);

/// At most `length` bytes of it, for quoting in a message.
std::string shortened(std::string_view text, std::size_t length = 60);

}  // namespace easel
