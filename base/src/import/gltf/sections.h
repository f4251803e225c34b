#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace easel::gltf {

/// One member of a glTF file's top-level JSON object, unparsed.
struct Section {
    std::string_view text;
    std::size_t entries = 0;          ///< How many an array or object has.
    std::vector<const char*> cuts{};  ///< Some of the commas between those, at which it can be parsed in pieces.

    static constexpr std::size_t entriesBetweenCuts = 256;
};

/// Splits JSON at its top level in one quick pass, so that parts can be checked or left out before a parser, which is
/// far slower, sees them. It throws if brackets do not match or nest too deeply; the rest is for the parser to find.
std::map<std::string_view, Section> splitSections(std::string_view json);

}  // namespace easel::gltf
