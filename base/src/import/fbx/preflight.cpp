#include "import/fbx/preflight.h"

#include "core/log.h"
#include "core/text.h"
#include "import/object_builder.h"
#include "scene/limits.h"

#include <charconv>
#include <cstring>

namespace easel::fbx {
namespace {

[[noreturn]] void failCutShort() {
    fail("is cut short or damaged, as after an interrupted download; download or export it again");
}

void checkVersion(std::uint64_t version) {
    if (version >= 7100) return;
    fail("is FBX {}.{}, from before 2011, which Easel does not read; export it again as a current FBX, or as glTF",
         version / 1000, version / 100 % 10);
}

struct Tally {
    std::size_t nodes = 0, corners = 0;

    void add(std::string_view record, std::uint64_t arrayLength) {
        if (record == "Model") checkLimit(++nodes, limits::nodes, "nodes");
        checkLimit(arrayLength, 3 * limits::vertices, "numbers in one array");
        if (record == "PolygonVertexIndex") checkLimit((corners += arrayLength) / 3, limits::primitives, "triangles");
    }
};

std::uint64_t numberAt(std::string_view bytes, std::size_t at, std::size_t width) {
    if (at > bytes.size() || width > bytes.size() - at) failCutShort();
    std::uint64_t number = 0;
    std::memcpy(&number, bytes.data() + at, width);
    return number;
}

// A record is its end, the count and the length of its properties, its name, the properties, and then its children.
void skimBinary(std::string_view bytes) {
    const std::uint64_t version = numberAt(bytes, 23, 4);
    checkVersion(version);
    const std::size_t word = version >= 7500 ? 8 : 4;
    Tally tally;
    std::uint64_t topLevelEnd = 0;
    for (std::size_t at = 27; at < bytes.size() || at < topLevelEnd;) {
        const std::uint64_t end = numberAt(bytes, at, word), length = numberAt(bytes, at + 2 * word, word);
        const std::size_t nameLength = numberAt(bytes, at + 3 * word, 1), properties = at + 3 * word + 1 + nameLength;
        if (end == 0 && at >= topLevelEnd) return;  // An empty record ends each list, and the file.
        if (end > bytes.size() || properties > bytes.size() || length > bytes.size() - properties) failCutShort();
        topLevelEnd = std::max(topLevelEnd, end);
        const bool isArray = length > 4 && std::string_view("fdlib").find(bytes[properties]) != std::string_view::npos;
        const std::uint64_t arrayLength = isArray ? numberAt(bytes, properties + 1, 4) : 0;
        tally.add(bytes.substr(properties - nameLength, nameLength), arrayLength);
        constexpr std::uint64_t bestDeflate = 1032;
        if (arrayLength > bestDeflate * length) failCutShort();
        at = properties + length;
    }
    failCutShort();
}

std::uint64_t numberIn(std::string_view text) {
    std::uint64_t number = 0;
    return std::from_chars(text.data(), text.data() + text.size(), number).ec == std::errc::result_out_of_range
               ? UINT64_MAX
               : number;
}

void skimText(std::string_view text) {
    const std::size_t size = text.size();
    Tally tally;
    std::ptrdiff_t depth = 0;
    bool hasHeader = false;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find('\n'), text.size() - 1) + 1;
        const std::string_view line = trim(text.substr(0, end)), name = line.substr(0, line.find(':'));
        const std::string_view value = trim(line.substr(std::min(name.size() + 1, line.size())));
        text.remove_prefix(end);
        if (line.starts_with(';')) continue;
        hasHeader = hasHeader || name == "FBXHeaderExtension";
        if (name == "FBXVersion") checkVersion(numberIn(value));
        const std::uint64_t arrayLength = value.starts_with('*') ? numberIn(value.substr(1)) : 0;
        tally.add(name, arrayLength);
        if (arrayLength > size) failCutShort();
        bool quoted = false;
        for (const char c : line) {
            quoted = quoted != (c == '"');
            if (!quoted) depth += (c == '{' ? 1 : 0) - (c == '}' ? 1 : 0);
        }
    }
    if (!hasHeader) fail("is not FBX: it has no FBX header; export the model again, do not just rename it");
    if (depth > 0) failCutShort();
}

}  // namespace

bool isBinary(std::string_view bytes) { return bytes.starts_with("Kaydara FBX Binary"); }

void preflight(std::string_view bytes) { isBinary(bytes) ? skimBinary(bytes) : skimText(bytes); }

}  // namespace easel::fbx
