// The only use of toml++, which is optional: Ubuntu 22.04 has no package of it.
#include "core/encodings.h"
#include "core/log.h"
#include "core/text.h"
#include "grading/settings.h"

#include <nlohmann/json.hpp>

#ifdef EASEL_HAS_TOML
#include <toml++/toml.h>
#endif

namespace easel::grading {

#ifdef EASEL_HAS_TOML

namespace {

nlohmann::json treeOf(const toml::node& node, const std::string& pointer, Lines& lines) {
    lines[pointer] = std::max<std::size_t>(node.source().begin.line, 1);
    if (const toml::table* table = node.as_table()) {
        nlohmann::json object = nlohmann::json::object();
        for (const auto& [key, value] : *table)
            object[std::string(key.str())] = treeOf(value, pointer + "/" + std::string(key.str()), lines);
        return object;
    }
    if (const toml::array* items = node.as_array()) {
        nlohmann::json array = nlohmann::json::array();
        for (const toml::node& item : *items)
            array.push_back(treeOf(item, pointer + "/" + std::to_string(array.size()), lines));
        return array;
    }
    if (node.is_string()) return node.value_or(std::string());
    if (node.is_boolean()) return node.value_or(false);
    return node.is_number() ? nlohmann::json(node.value_or(0.0)) : nlohmann::json();
}

}  // namespace

nlohmann::json parseToml(const std::string& bytes, const std::string& fileName, Lines& lines) {
    std::string text = join(splitLines(asUtf8(decodeText(Bytes(bytes)).view())), "\n");
    if (text.ends_with('\x1a')) text.pop_back();
    try {
        return treeOf(toml::parse(text), "", lines);
    } catch (const toml::parse_error& error) {
        const std::size_t line = std::max<std::size_t>(error.source().begin.line, 1);
        const std::vector<std::string> all = splitLines(text);
        const std::string quoted = line <= all.size() ? all[line - 1] : "";
        fail("{}:{}: this is not valid TOML ({}){}\n    {}", fileName, line, error.description(),
             quoted.find('\\') == std::string::npos ? "" : "; write paths with /", shortened(quoted, 120));
    }
}

#else

nlohmann::json parseToml(const std::string&, const std::string& fileName, Lines&) {
    fail("{}: this Easel was built without toml++; install libtomlplusplus-dev, and run CMake again", fileName);
}

#endif

}  // namespace easel::grading
