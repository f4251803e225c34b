#include "support/models.h"

#include "core/text.h"
#include "import/model_file.h"

namespace easel::test {

MultiShapeObject load(const fs::path& file) { return loadModel(file); }

MultiShapeObject loadText(std::string_view text, const char* name) { return load(Folder().write(name, text)); }

std::string warningsOf(const MultiShapeObject& object) { return join(Internals::report(object)->warnings, "\n"); }

std::vector<std::string> shapeNames(const MultiShapeObject& object) {
    std::vector<std::string> names;
    for (const Shape& shape : object) names.push_back(shape.name);
    return names;
}

std::string dataUri(std::string_view bytes) {
    std::string text = "data:application/octet-stream;base64,";
    for (std::size_t bit = 0; bit < 8 * bytes.size(); bit += 6) {
        const auto byteAt = [&](std::size_t i) { return i < bytes.size() ? static_cast<unsigned char>(bytes[i]) : 0; };
        const int digit = ((byteAt(bit / 8) << 8 | byteAt(bit / 8 + 1)) >> (10 - bit % 8)) & 63;
        text += "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/"[digit];
    }
    return text + std::string((3 - bytes.size() % 3) % 3, '=');
}

std::string gltf(std::map<std::string, std::string> sections, const std::string& moreBytes) {
    const std::string bytes = bytesOf<float>({0, 0, 0, 1, 0, 0, 0, 1, 0}) + moreBytes;
    const std::string triangle = R"({"bufferView": 0, "componentType": 5126, "count": 3, "type": "VEC3"})";
    const auto more = sections.extract("moreAccessors");
    sections.insert({
        {"asset", R"({"version": "2.0"})"},
        {"buffers", fmt::format(R"([{{"byteLength": {}, "uri": "{}"}}])", bytes.size(), dataUri(bytes))},
        {"bufferViews",
         fmt::format(R"([{{"buffer": 0, "byteLength": 36}}, {{"buffer": 0, "byteOffset": 36, "byteLength": {}}}])",
                     moreBytes.size())},
        {"accessors", "[" + triangle + (more ? ", " + more.mapped() : "") + "]"},
        {"meshes", R"([{"primitives": [{"attributes": {"POSITION": 0}}]}])"},
        {"nodes", R"([{"mesh": 0}])"},
    });
    std::vector<std::string> members;
    members.reserve(sections.size());
    for (const auto& [name, text] : sections) members.push_back(fmt::format("\"{}\": {}", name, text));
    return "{\n" + join(members, ",\n") + "\n}";
}

}  // namespace easel::test
