#include "shader/sources.h"

#include "core/encodings.h"
#include "core/log.h"
#include "core/search_path.h"
#include "core/text.h"
#include "shader/builtin_shaders.h"

namespace easel::shader {
namespace {

// With every line ending as a line feed, and without what copying from a web page leaves behind.
std::string tidied(std::string_view text) {
    std::string result;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const bool isPair = text.substr(i, 2) == "\r\n", isHardSpace = text.substr(i, 2) == "\xC2\xA0";
        result += text[i] == '\r' ? '\n' : isHardSpace ? ' ' : text[i];
        if (isPair || isHardSpace) ++i;
    }
    if (result.ends_with('\x1A')) result.pop_back();
    return result + "\n";
}

}  // namespace

std::size_t Sources::open(const std::filesystem::path& path) {
    for (std::size_t i = 0; i < files_.size(); ++i) {
        if (files_[i].path == path.lexically_normal()) return i;
    }
    stamps_.add(path);
    try {
        const Bytes bytes = Bytes::read(path);
        const bool isSpirv = bytes.view().starts_with("\x03\x02\x23\x07");
        files_.push_back({displayPath(path), path.lexically_normal(),
                          isSpirv ? std::string(bytes.view()) : tidied(decodeText(bytes).view()), false, isSpirv});
    } catch (const Error& error) {
        fail("the shader {} {}", displayPath(path), error.what());
    }
    return files_.size() - 1;
}

std::optional<std::size_t> Sources::include(const std::string& name, std::size_t from) {
    if (const auto text = spirv::builtInInclude(name)) {
        files_.push_back({"<" + name + ">", {}, std::string(*text), true});
        return files_.size() - 1;
    }
    const std::filesystem::path beside = files_.at(from).path.parent_path() / pathFromUtf8(name);
    try {
        std::error_code ignored;
        return open(std::filesystem::exists(beside, ignored) ? beside : findPath(pathFromUtf8(name), "include"));
    } catch (const Error&) {
        stamps_.add(beside);  // It may be about to be written.
        return std::nullopt;
    }
}

std::string Sources::describe(Place place, std::string_view message) const {
    const File& file = files_.at(place.file);
    if (place.line < 1 || file.isSpirv) return fmt::format("{}: {}", file.name, message);
    std::string_view text = file.text;
    for (int line = 1; line < place.line && text.find('\n') != text.npos; ++line)
        text.remove_prefix(text.find('\n') + 1);
    return fmt::format("{}:{}: {}\n{:5} | {}", file.name, place.line, message, place.line,
                       shortened(text.substr(0, text.find('\n')), 200));
}

}  // namespace easel::shader
