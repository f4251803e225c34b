#pragma once

#include "import/gltf/nodes.h"
#include "import/import_context.h"

#include <tiny_gltf.h>
#include <nlohmann/json.hpp>

namespace easel::gltf {

/// Where an image's bytes are.
struct ImageSource {
    std::string name;
    std::string uri;
    int bufferView = -1;
};

/// A parsed glTF file. tinygltf reads the meshes and materials. None of its indices has been checked yet.
struct Document {
    tinygltf::Model model;
    std::vector<Node> nodes{};
    std::vector<Bytes> buffers{};
    std::vector<ImageSource> images{};
    std::vector<Json> skins{}, animations{}, cameras{}, lights{};
};

/// Parses a .gltf or .glb file and loads its buffers, or throws.
Document parseDocument(const Bytes& file, ImportContext& context);

/// `list[index]`, or an error that names `what`, such as "accessor".
template <class Item>
const Item& lookUp(const std::vector<Item>& list, int index, const char* what) {
    if (index >= 0 && static_cast<std::size_t>(index) < list.size()) return list[index];
    fail("refers to {} {}, but has only {} (counted from 0); export the model again", what, index, list.size());
}

/// Calls `read` for a part that the model can do without. If that throws, the part is left out with a warning.
template <class Read>
void attempt(Warnings& warnings, const std::string& part, const Read& read) {
    try {
        read();
    } catch (const Error& error) {
        warnings.add("{} was left out: it {}", part, error.what());
    } catch (const Json::exception& error) {
        warnings.add("{} was left out: it is not valid glTF ({:.200}); export the model again", part, error.what());
    }
}

/// A member of an extension's object. It is a null value if either is absent, or of another type.
const tinygltf::Value& member(const tinygltf::Value& object, const char* name);

/// An extension by its name, or a null value.
const tinygltf::Value& extension(const tinygltf::ExtensionMap& extensions, const char* name);

/// The value if it is a number.
double numberOr(const tinygltf::Value& value, double fallback);

/// The value if it is a whole number.
int integerOr(const tinygltf::Value& value, int fallback);

/// `fallback`, with as many components replaced as the array has.
glm::vec4 vectorOr(const tinygltf::Value& array, glm::vec4 fallback);

/// The same, for the arrays that tinygltf knows.
glm::vec4 vectorOr(const std::vector<double>& array, glm::vec4 fallback);

}  // namespace easel::gltf
