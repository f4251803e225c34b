#include "import/gltf/sections.h"

#include "core/log.h"
#include "core/text.h"

namespace easel::gltf {
namespace {

constexpr int deepestJson = 200;  // tinygltf follows "extras" by recursion

[[noreturn]] void failCutShort() { fail("is cut short: its JSON ends in the middle; download or export it again"); }

// `at` is an opening quote; returns the closing one.
std::size_t endOfString(std::string_view json, std::size_t at) {
    while (true) {
        at = json.find('"', at + 1);
        if (at == std::string_view::npos) failCutShort();
        const std::size_t backslashes = at - 1 - json.find_last_not_of('\\', at - 1);
        if (backslashes % 2 == 0) return at;
    }
}

}  // namespace

std::map<std::string_view, Section> splitSections(std::string_view json) {
    std::map<std::string_view, Section> sections;
    std::string_view key;
    std::size_t valueStart = 0, commas = 0;
    std::vector<const char*> cuts;
    int depth = 0;
    for (std::size_t at = 0; at < json.size(); ++at) {
        const char c = json[at];
        if (c == '"') {
            const std::size_t end = endOfString(json, at);
            if (depth == 1 && valueStart == 0) key = json.substr(at + 1, end - at - 1);
            at = end;
        } else if (c == '{' || c == '[') {
            if (++depth > deepestJson)
                fail("has JSON nested over {} deep, the limit; export it without extras", deepestJson);
        } else if (depth == 1 && c == ':' && valueStart == 0) {
            valueStart = at + 1;
            commas = 0;
            cuts.clear();
        } else if (depth == 1 && (c == ',' || c == '}')) {
            const std::string_view text = trim(json.substr(valueStart, at - valueStart));
            const bool isEmpty = text.size() < 2 || trim(text.substr(1, text.size() - 2)).empty();
            if (valueStart != 0) sections[key] = {text, isEmpty ? 0 : commas + 1, cuts};
            valueStart = 0;
            if (c == '}') return sections;
        } else if (c == '}' || c == ']') {
            --depth;
        } else if (depth == 2 && c == ',') {
            if (++commas % Section::entriesBetweenCuts == 0) cuts.push_back(&json[at]);
        }
    }
    failCutShort();
}

}  // namespace easel::gltf
