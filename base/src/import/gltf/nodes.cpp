#include "import/gltf/nodes.h"

#include "core/log.h"
#include "core/numbers.h"
#include "core/thread_pool.h"

#include <nlohmann/json.hpp>

#include <climits>

namespace easel::gltf {
namespace {

void readNumbers(const Json& array, float* target, std::size_t count, std::size_t node) {
    if (!array.is_array() || (!array.empty() && array.size() != count)) {
        fail(
            "node {} has a transform of the wrong length: a matrix takes 16 numbers, a rotation 4, a translation or "
            "scale 3; export the model again",
            node);
    }
    for (std::size_t i = 0; i < array.size(); ++i) target[i] = toFloat(array[i].get<double>());
}

void readExtensions(const Json& extensions, Node& node) {
    const Json::json_pointer light("/KHR_lights_punctual/light");
    if (extensions.contains(light)) node.light = indexFrom(extensions[light]);
    constexpr const char* names[] = {"TRANSLATION", "ROTATION", "SCALE"};
    for (std::size_t i = 0; i < 3; ++i) {
        const Json::json_pointer path(std::string("/EXT_mesh_gpu_instancing/attributes/") + names[i]);
        if (extensions.contains(path)) node.instancing[i] = indexFrom(extensions[path]);
    }
}

Node nodeFrom(const Json& source, std::size_t index) {
    Node node;
    for (const auto& [key, value] : source.get_ref<const Json::object_t&>()) {
        const std::string_view name = key;
        if (value.is_null()) continue;
        if (name == "name" && value.is_string()) node.name = value;
        if (name == "mesh") node.mesh = indexFrom(value);
        if (name == "skin") node.skin = indexFrom(value);
        if (name == "camera") node.camera = indexFrom(value);
        if (name == "weights") node.weights = value.get<std::vector<float>>();
        if (name == "translation") readNumbers(value, &node.translation.x, 3, index);
        if (name == "rotation") readNumbers(value, &node.rotation.x, 4, index);
        if (name == "scale") readNumbers(value, &node.scale.x, 3, index);
        if (name == "matrix" && !value.empty()) readNumbers(value, &node.matrix.emplace()[0].x, 16, index);
        if (name == "extensions") readExtensions(value, node);
        if (name != "children") continue;
        for (const Json& child : value) node.children.push_back(indexFrom(child));
    }
    return node;
}

}  // namespace

int indexFrom(const Json& value) { return static_cast<int>(std::clamp<double>(value.get<double>(), INT_MIN, INT_MAX)); }

std::vector<Node> parseNodes(const Section& section) {
    if (!section.text.starts_with('[')) fail("is not valid glTF (its nodes are not a list); export the model again");
    std::vector<Node> nodes(section.entries);
    const std::size_t pieces = nodes.empty() ? 0 : section.cuts.size() + 1;
    parallelFor(pieces, [&](std::size_t piece) {
        const char* first = piece == 0 ? section.text.data() : section.cuts[piece - 1];
        const char* last = piece + 1 == pieces ? &section.text.back() : section.cuts[piece];
        std::size_t index = piece * Section::entriesBetweenCuts;
        for (const Json& source : Json::parse("[" + std::string(first + 1, last) + "]")) {
            nodes.at(index) = nodeFrom(source, index);
            ++index;
        }
    });
    return nodes;
}

}  // namespace easel::gltf
