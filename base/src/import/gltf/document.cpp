// tinygltf never sees the "buffers" and "images" sections. It would copy every buffer, misread some URIs, look for
// files in the working directory, and give up at one bad image; and its callbacks differ from version to version.
#include "import/gltf/document.h"

#include "core/encodings.h"
#include "core/numbers.h"
#include "core/text.h"
#include "import/gltf/extensions.h"
#include "import/gltf/glb.h"
#include "import/gltf/sections.h"
#include "import/gltf/stand_ins.h"
#include "import/object_builder.h"
#include "import/wrong_file.h"
#include "scene/limits.h"

#include <nlohmann/json.hpp>

#include <climits>

namespace easel::gltf {
namespace {

using Sections = std::map<std::string_view, Section>;

// Sections are parsed apart, so only the whole text can tell the line of a mistake.
void checkSyntax(std::string_view json) {
    try {
        const Json ignored = Json::parse(json, [](int, Json::parse_event_t, Json&) { return false; });
    } catch (const Json::parse_error& error) {
        const std::string_view before = json.substr(0, error.byte - 1), reason = error.what();
        throw LineError(1 + std::count(before.begin(), before.end(), '\n'),
                        fmt::format("the JSON is not valid ({}); correct it, or export the model again",
                                    shortened(reason.substr(reason.find(": ") + 2), 150)));
    }
}

Json parseSection(const Sections& sections, std::string_view name, Json fallback = Json::array()) {
    const auto found = sections.find(name);
    return found == sections.end() ? std::move(fallback) : Json::parse(found->second.text);
}

void checkVersion(const Sections& sections) {
    const Json asset = parseSection(sections, "asset", Json::object());
    const Json version = asset.value("minVersion", asset.value("version", Json()));
    const bool hasOldLayout = sections.contains("meshes") && sections.at("meshes").text.starts_with('{');
    if (version.is_null() && hasOldLayout) failVersion("1.0");
    if (version.is_null()) fail("is JSON, but not glTF: it has no asset.version; export the model as glTF 2.0");
    const std::string text = version.is_string() ? version.get<std::string>() : version.dump();
    if (text != "2" && !text.starts_with(asset.contains("minVersion") ? "2.0" : "2.")) failVersion(text);
}

Bytes readBufferFile(const std::string& uri, ImportContext& context) {
    const auto file = context.sideFiles.find(uri, {}, true);
    const std::string name = shortened(decodePercents(uri), 200);
    if (!file) fail("its geometry is in \"{}\", which is missing; {}", name, context.sideFiles.remedyFor(name));
    try {
        return Bytes::read(*file);
    } catch (const Error& error) {
        fail("its buffer \"{}\" {}", name, error.what());
    }
}

Bytes loadBuffer(const Json& buffer, const std::optional<Bytes>& binary, ImportContext& context) {
    if (buffer.value(Json::json_pointer("/extensions/EXT_meshopt_compression/fallback"), false)) return {};
    const std::string uri = buffer.value("uri", "");
    if (uri.empty() && !binary) return {};  // Whoever reads from it will say so.
    const std::optional<Bytes> bytes = uri.empty()      ? binary
                                       : isDataUri(uri) ? decodeDataUri(uri)
                                                        : readBufferFile(uri, context);
    if (!bytes) fail("has a buffer whose data URI is damaged; export the model again");

    const double length = buffer.value("byteLength", 0.0);
    const std::string name =
        uri.empty() || isDataUri(uri) ? "embedded buffer" : fmt::format("buffer \"{}\"", shortened(uri, 200));
    const auto explanation = explainWrongFile(bytes->view());
    if (explanation && static_cast<double>(bytes->size()) != length) {
        // Raw numbers can look like an archive's signature, but not like a web page.
        if (static_cast<double>(bytes->size()) < length || !looksBinary(bytes->view()))
            fail("its {} {}", name, *explanation);
    }
    if (static_cast<double>(bytes->size()) < length) {
        fail("its {} is cut short: it has {} bytes of {}; download or export it again", name, bytes->size(), length);
    }
    return *bytes;
}

tinygltf::Model parseModel(Sections sections, std::string_view json, Warnings& warnings) {
    std::map<const char*, std::string> rewritten;
    Json meshes = parseSection(sections, "meshes"), accessors = parseSection(sections, "accessors"),
         views = parseSection(sections, "bufferViews");
    const StandIns standIns(meshes, accessors, views);
    for (const auto& [name, changed] :
         {std::pair{"meshes", &meshes}, {"accessors", &accessors}, {"bufferViews", &views}}) {
        if (standIns.any()) sections[name].text = rewritten[name] = changed->dump();
    }

    std::string text = R"({"asset":{"version":"2.0"})";
    for (const char* name :
         {"scene", "scenes", "meshes", "accessors", "bufferViews", "materials", "textures", "samplers"}) {
        if (const auto found = sections.find(name); found != sections.end())
            text += fmt::format(",\"{}\":{}", name, found->second.text);
    }
    text += '}';
    checkLimit(text.size(), INT_MAX, "bytes of JSON");

    tinygltf::Model model;
    std::string error, warning;
    if (!tinygltf::TinyGLTF().LoadASCIIFromString(&model, &error, &warning, text.data(),
                                                  static_cast<unsigned>(text.size()), "")) {
        checkSyntax(json);
        fail("is not valid glTF ({}); export the model again", shortened(trim(error), 200));
    }
    // Some parts, such as a primitive with no attributes, it drops and goes on.
    if (!error.empty())
        warnings.add("a part is not valid glTF, and was left out ({}); export the model again",
                     shortened(trim(error), 200));
    standIns.takeBack(model);
    return model;
}

Document parse(const Container& container, ImportContext& context) {
    const Sections sections = splitSections(container.json.view());
    checkVersion(sections);
    checkExtensions(parseSection(sections, "extensionsRequired").get<std::vector<std::string>>());
    if (sections.contains("nodes")) checkLimit(sections.at("nodes").entries, limits::nodes, "nodes");

    Document document{parseModel(sections, container.json.view(), context.warnings)};
    if (sections.contains("nodes")) document.nodes = parseNodes(sections.at("nodes"));
    for (const Json& buffer : parseSection(sections, "buffers")) {
        document.buffers.push_back(
            loadBuffer(buffer, document.buffers.empty() ? container.binary : std::nullopt, context));
    }
    for (const Json& image : parseSection(sections, "images")) {
        const auto text = [&](const char* key) {
            return image.contains(key) && image[key].is_string() ? image[key].get<std::string>() : "";
        };
        const bool hasView = image.contains("bufferView") && image["bufferView"].is_number_integer();
        document.images.push_back({text("name"), text("uri"), hasView ? image["bufferView"].get<int>() : -1});
    }
    parseSection(sections, "skins").get_to(document.skins);
    parseSection(sections, "animations").get_to(document.animations);
    parseSection(sections, "cameras").get_to(document.cameras);
    const Json extensions = parseSection(sections, "extensions", Json::object());
    const Json::json_pointer lights("/KHR_lights_punctual/lights");
    if (extensions.contains(lights)) extensions[lights].get_to(document.lights);
    return document;
}

}  // namespace

Document parseDocument(const Bytes& file, ImportContext& context) {
    const Container container = openContainer(file);
    try {
        return parse(container, context);
    } catch (const Json::exception& error) {
        if (dynamic_cast<const Json::parse_error*>(&error)) checkSyntax(container.json.view());
        fail("is not valid glTF ({}); export the model again", shortened(error.what(), 200));
    }
}

const tinygltf::Value& member(const tinygltf::Value& object, const char* name) {
    static const tinygltf::Value none;
    return object.Has(name) ? object.Get(name) : none;
}

const tinygltf::Value& extension(const tinygltf::ExtensionMap& extensions, const char* name) {
    static const tinygltf::Value none;
    const auto found = extensions.find(name);
    return found == extensions.end() ? none : found->second;
}

double numberOr(const tinygltf::Value& value, double fallback) {
    return value.IsNumber() ? value.GetNumberAsDouble() : fallback;
}

int integerOr(const tinygltf::Value& value, int fallback) {
    return static_cast<int>(std::clamp<double>(numberOr(value, fallback), INT_MIN, INT_MAX));
}

glm::vec4 vectorOr(const tinygltf::Value& array, glm::vec4 fallback) {
    for (int i = 0; i < 4 && i < static_cast<int>(array.ArrayLen()); ++i)
        fallback[i] = toFloat(numberOr(array.Get(i), fallback[i]));
    return fallback;
}

glm::vec4 vectorOr(const std::vector<double>& array, glm::vec4 fallback) {
    for (int i = 0; i < 4 && i < static_cast<int>(array.size()); ++i) fallback[i] = toFloat(array[i]);
    return fallback;
}

}  // namespace easel::gltf
