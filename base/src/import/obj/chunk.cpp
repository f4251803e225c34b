#include "import/obj/chunk.h"

#include "core/text.h"
#include "import/import_context.h"
#include "import/obj/plain_lines.h"
#include "import/obj/statements.h"

#include <tiny_obj_loader.h>

#include <array>
#include <charconv>
#include <istream>

namespace easel::obj {
namespace {

std::size_t countWords(std::string_view text) {
    std::size_t words = text.empty() ? 0 : 1;
    for (std::size_t i = 1; i < text.size(); ++i) {
        if (text[i - 1] <= ' ' && isBlank(text[i - 1]) && !isBlank(text[i])) ++words;
    }
    return words;
}

std::optional<Event::Kind> elementKind(std::string_view keyword) {
    if (keyword == "f" || keyword == "fo") return Event::StartFaces;
    if (keyword == "l") return Event::StartLines;
    if (keyword == "p") return Event::StartPoints;
    return std::nullopt;
}

std::size_t fewestCorners(Event::Kind kind) {
    return kind == Event::StartFaces ? 3 : kind == Event::StartLines ? 2 : 1;
}

// The front end. It is the stream that tinyobjloader reads, and hands it one plain line at a time, straight from the
// file, so a callback always knows its line. What tinyobjloader would misread or not report never reaches it.
class ChunkParser : public std::streambuf {
public:
    ChunkParser(Chunk& chunk, Polygons& polygons)
        : chunk_(chunk),
          polygons_(polygons),
          reader_(chunk.text, chunk.before.lines, chunk.isTidy),
          at_(chunk.before) {}

    void run() {
        tinyobj::callback_t callbacks;
        callbacks.vertex_cb = [](void* self, float x, float y, float z, float) { from(self).addPosition({x, y, z}); };
        callbacks.normal_cb = [](void* self, float x, float y, float z) { from(self).addNormal({x, y, z}); };
        callbacks.texcoord_cb = [](void* self, float u, float v, float) { from(self).addTexCoord({u, v}); };
        callbacks.index_cb = [](void* self, tinyobj::index_t* corners, int count) {
            from(self).addPlainFace({corners, static_cast<std::size_t>(count)});
        };
        std::istream stream(this);
        stream.exceptions(std::ios::badbit);  // or the stream would swallow our errors
        tinyobj::LoadObjWithCallback(stream, callbacks, this);
    }

private:
    using Index = std::optional<std::int64_t>;

    static ChunkParser& from(void* self) { return *static_cast<ChunkParser*>(self); }

    int_type underflow() override {
        while (const Statement* statement = reader_.next()) {
            line_ = statement->line;
            if (!isPlain(*statement)) {
                handle(*statement);
                continue;
            }
            std::string_view line = statement->raw;
            if (line.empty()) line = copy_.assign(statement->keyword).append(" ").append(statement->rest).append("\n");
            char* start = const_cast<char*>(line.data());  // A stream only reads it.
            setg(start, start, start + line.size());
            return traits_type::to_int_type(*start);
        }
        return traits_type::eof();
    }

    void handle(const Statement& statement) {
        const std::string_view keyword = statement.keyword;
        if (keyword == "v") return readPosition(numbersOf(statement.rest));
        if (keyword == "vt") return addTexCoord(readNumbers(numbersOf(statement.rest), 1, "vt").first);
        if (keyword == "vn") return addNormal(readNumbers(numbersOf(statement.rest), 3, "vn").first);
        if (const auto kind = elementKind(keyword)) return readElement(*kind, numbersOf(statement.rest));
        if (keyword == "o") return addEvent(Event::Object, statement.rest);
        if (keyword == "g") return addEvent(Event::Group, statement.rest);
        if (keyword == "s") return addEvent(Event::Smooth, numbersOf(statement.rest));
        if (keyword == "usemtl") return addEvent(Event::UseMaterial, statement.rest);
        if (keyword == "mtllib") return addEvent(Event::Library, statement.rest);
        skip(keyword);
    }

    void skip(std::string_view keyword) {
        const auto isAmong = [&](std::initializer_list<std::string_view> words) {
            return std::find(words.begin(), words.end(), keyword) != words.end();
        };
        if (isAmong({"mg", "lod", "bevel", "c_interp", "d_interp", "shadow_obj", "trace_obj", "usemap", "maplib"}))
            return;
        if (isAmong({"vp", "cstype", "deg", "curv", "curv2", "surf", "parm", "trim", "hole", "end", "bmat", "step"})) {
            return note("curves and NURBS surfaces are not read; convert them to a mesh before you export");
        }
        if (keyword.size() == 1 && keyword[0] < ' ' && keyword[0] >= 0) return;  // ZBrush ends a file with a zero byte.
        if (keyword.find('\0') != std::string_view::npos) {
            stop("there are zero bytes here, so the file is damaged or incomplete; download or export it again");
        }
        note(fmt::format("\"{}\" is not an OBJ statement, and was skipped; start a comment with #",
                         shortened(keyword, 24)));
    }

    // Up to six numbers, as two vectors; the second is there only if all six are.
    std::pair<glm::vec3, std::optional<glm::vec3>> readNumbers(std::string_view text, std::size_t least,
                                                               const char* keyword) {
        std::array<float, 6> values{};
        std::size_t count = 0;
        bool sawComma = false;
        for (std::string_view word = takeWord(text); !word.empty(); word = takeWord(text), ++count) {
            const auto value = parseNumber(word, sawComma);
            if (!value)
                stop(fmt::format("\"{}\" is not a number; correct it, or export the model again", shortened(word, 24)));
            if (count < values.size()) values[count] = *value;
        }
        if (count < least) {
            stop(
                fmt::format("\"{}\" needs {} number(s), but has {}; if this is the last line, the file is cut short: "
                            "download it again",
                            keyword, least, count));
        }
        if (sawComma)
            note("numbers have decimal commas, which were read as points; export with an English number format");
        const glm::vec3 first{values[0], values[1], values[2]}, second{values[3], values[4], values[5]};
        return {first, count >= 6 ? std::optional(second) : std::nullopt};
    }

    void readPosition(std::string_view text) {
        const auto [position, color] = readNumbers(text, 3, "v");
        if (color) chunk_.colors.emplace_back(at_.positions, *color);
        addPosition(position);
    }

    void readElement(Event::Kind kind, std::string_view text) {
        startElement(kind);
        for (std::string_view word = takeWord(text); !word.empty(); word = takeWord(text)) {
            std::string_view rest = word;
            const Index position = takeIndex(rest, word), texCoord = takeIndex(rest, word),
                        normal = takeIndex(rest, word);
            if (!position || !rest.empty()) failCorner(word);
            addCorner(*position, texCoord, normal);
        }
        endElement();
    }

    Index takeIndex(std::string_view& rest, std::string_view word) {
        std::string_view digits = rest.substr(0, rest.find('/'));
        rest.remove_prefix(std::min(digits.size() + 1, rest.size()));
        if (digits.empty()) return std::nullopt;
        if (digits.starts_with('+')) digits.remove_prefix(1);
        std::int64_t value = 0;
        const auto [end, error] = std::from_chars(digits.data(), digits.data() + digits.size(), value);
        if (error != std::errc{} || end != digits.data() + digits.size()) failCorner(word);
        return value;
    }

    [[noreturn]] void failCorner(std::string_view word) const {
        stop(fmt::format("\"{}\" is not a valid index; write a corner as 1, 1/2, 1//3 or 1/2/3", shortened(word, 40)));
    }

    void addPlainFace(std::span<const tinyobj::index_t> corners) {
        const auto given = [](int index) { return index == 0 ? Index{} : Index{index}; };
        startElement(Event::StartFaces);
        for (const tinyobj::index_t& corner : corners) {
            addCorner(corner.vertex_index, given(corner.texcoord_index), given(corner.normal_index));
        }
        endElement();
    }

    void startElement(Event::Kind kind) {
        if (kind != element_) addEvent(kind, "");
        element_ = kind;
        firstCorner_ = at_.corners;
    }

    void endElement() {
        if (at_.corners - firstCorner_ < fewestCorners(*element_)) {
            note(
                "a face or line has too few corners, and was left out; if this is the last line, the file is cut "
                "short");
        }
        polygons_.faceStarts.at(++at_.faces) = static_cast<std::uint32_t>(at_.corners);
    }

    void addCorner(std::int64_t position, Index texCoord, Index normal) {
        polygons_.corners.at(at_.corners++) = {
            resolve(position, at_.positions, polygons_.positions.size(), "vertex"),
            resolveOptional(texCoord, at_.texCoords, polygons_.texCoords.size(), "texture coordinate"),
            resolveOptional(normal, at_.normals, polygons_.normals.size(), "normal")};
    }

    std::int32_t resolveOptional(Index index, std::size_t soFar, std::size_t total, const char* what) {
        if (!index) return Corner::absent;
        if (total > 0) return resolve(*index, soFar, total, what);
        note(fmt::format("a face names a {}, but the file has none, so it is drawn without; export the model again",
                         what));
        return Corner::absent;
    }

    std::int32_t resolve(std::int64_t index, std::size_t soFar, std::size_t total, const char* what) const {
        const std::int64_t result = index < 0 ? static_cast<std::int64_t>(soFar) + index : index - 1;
        if (result < 0 || result >= static_cast<std::int64_t>(total)) failIndex(index, soFar, total, what);
        return static_cast<std::int32_t>(result);
    }

    [[noreturn]] void failIndex(std::int64_t index, std::size_t soFar, std::size_t total, const char* what) const {
        if (index == 0) stop(fmt::format("this names {} 0, but OBJ counts from 1; add 1 to every index", what));
        stop(fmt::format("this names {} {}, but there are only {}{}; correct the index, or export the model again",
                         what, index, index < 0 ? soFar : total, index < 0 ? " before it" : ""));
    }

    void addPosition(const glm::vec3& position) { polygons_.positions.at(at_.positions++) = position; }
    void addNormal(const glm::vec3& normal) { polygons_.normals.at(at_.normals++) = normal; }
    void addTexCoord(const glm::vec2& uv) { polygons_.texCoords.at(at_.texCoords++) = {uv.x, 1 - uv.y}; }
    void addEvent(Event::Kind kind, std::string_view text) {
        chunk_.events.push_back({kind, at_.faces, std::string(text)});
    }

    void note(std::string_view message) {
        constexpr std::size_t mostKinds = 8;
        auto& seen = chunk_.oddities;
        const bool isNew =
            std::none_of(seen.begin(), seen.end(), [&](const Oddity& o) { return o.message == message; });
        if (isNew && seen.size() < mostKinds) seen.push_back({std::string(message), line_});
    }

    [[noreturn]] void stop(const std::string& message) const { throw LineError(line_, message); }

    Chunk& chunk_;
    Polygons& polygons_;
    StatementReader reader_;
    Counts at_;  // how much of the file has been read
    std::size_t line_ = 0, firstCorner_ = 0;
    std::optional<Event::Kind> element_;
    std::string copy_;
};

}  // namespace

Counts& Counts::operator+=(const Counts& other) {
    lines += other.lines;
    positions += other.positions;
    texCoords += other.texCoords;
    normals += other.normals;
    faces += other.faces;
    corners += other.corners;
    primitives += other.primitives;
    return *this;
}

Counts count(const Chunk& chunk) {
    Counts counts;
    StatementReader reader(chunk.text, 0, chunk.isTidy);
    while (const Statement* statement = reader.next()) {
        if (statement->keyword == "v") {
            ++counts.positions;
        } else if (statement->keyword == "vt") {
            ++counts.texCoords;
        } else if (statement->keyword == "vn") {
            ++counts.normals;
        } else if (const auto kind = elementKind(statement->keyword)) {
            const std::size_t corners = countWords(chunk.isTidy ? statement->rest : numbersOf(statement->rest));
            ++counts.faces;
            counts.corners += corners;
            counts.primitives += std::max(corners + 1, fewestCorners(*kind)) - fewestCorners(*kind);
        }
    }
    counts.lines = reader.line();
    return counts;
}

void parse(Chunk& chunk, Polygons& polygons) { ChunkParser(chunk, polygons).run(); }

}  // namespace easel::obj
