#include "import/gltf/stand_ins.h"

#include <algorithm>
#include <climits>

namespace easel::gltf {
namespace {

// The entries of one member of an object; none if it has no such member.
std::vector<nlohmann::json*> entriesOf(nlohmann::json& object, const char* member) {
    std::vector<nlohmann::json*> entries;
    if (!object.contains(member)) return entries;
    for (nlohmann::json& entry : object[member]) entries.push_back(&entry);
    return entries;
}

}  // namespace

void StandIns::Added::redirect(nlohmann::json& index) {
    if (!index.is_number_integer() || (index >= 0 && index < first)) return;
    originals.push_back(static_cast<int>(std::clamp<double>(index.get<double>(), INT_MIN, INT_MAX)));
    index = first + originals.size() - 1;
}

void StandIns::Added::restore(int& index) const {
    const std::size_t place = static_cast<std::size_t>(index) - first;
    if (index >= 0 && place < originals.size()) index = originals[place];
}

StandIns::StandIns(nlohmann::json& meshes, nlohmann::json& accessors, nlohmann::json& views)
    : accessors_{accessors.size()}, views_{views.size()} {
    for (nlohmann::json& mesh : meshes) {
        for (nlohmann::json* primitive : entriesOf(mesh, "primitives")) {
            for (nlohmann::json* index : entriesOf(*primitive, "attributes")) accessors_.redirect(*index);
            for (nlohmann::json* target : entriesOf(*primitive, "targets")) {
                for (nlohmann::json& index : *target) accessors_.redirect(index);
            }
        }
    }
    for (std::size_t i = 0; i < accessors_.originals.size(); ++i)
        accessors.push_back({{"componentType", 5126}, {"count", 1}, {"type", "SCALAR"}});
    for (nlohmann::json& accessor : accessors) {
        views_.redirect(*accessor.emplace("bufferView", -1).first);
        // Version 2.5 also takes a sparse accessor's offsets to be required.
        for (nlohmann::json* part : entriesOf(accessor, "sparse"))
            changed_ = (part->is_object() && part->emplace("byteOffset", 0).second) || changed_;
    }
    for (std::size_t i = 0; i < views_.originals.size(); ++i) views.push_back({{"buffer", 0}, {"byteLength", 1}});
    changed_ = changed_ || !views_.originals.empty();
}

void StandIns::takeBack(tinygltf::Model& model) const {
    model.accessors.resize(std::min(model.accessors.size(), accessors_.first));
    model.bufferViews.resize(std::min(model.bufferViews.size(), views_.first));
    for (tinygltf::Accessor& accessor : model.accessors) views_.restore(accessor.bufferView);
    for (tinygltf::Mesh& mesh : model.meshes) {
        for (tinygltf::Primitive& primitive : mesh.primitives) {
            for (auto& attribute : primitive.attributes) accessors_.restore(attribute.second);
            for (auto& target : primitive.targets) {
                for (auto& attribute : target) accessors_.restore(attribute.second);
            }
        }
    }
}

}  // namespace easel::gltf
