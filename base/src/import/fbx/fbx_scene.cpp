#include "import/fbx/fbx_scene.h"

#include "core/log.h"

#include <cstring>

namespace easel::fbx {
namespace {

// Walks a scene field by field. One walk both writes and reads, so the two cannot drift apart.
struct Transfer {
    bool writing;
    std::string output{};
    std::string_view input{};

    template <class... Fields>
    void fields(Fields&... all) {
        (field(all), ...);
    }

    void field(Mesh& m) {
        fields(m.material, m.faceSizes, m.positions, m.normals, m.colors, m.texCoords, m.bones, m.morphs);
    }
    void field(Bone& b) { fields(b.name, b.node, b.inverseBind, b.pulls); }
    void field(MorphTarget& m) { fields(m.name, m.positions); }
    void field(Clip& c) { fields(c.name, c.channels); }
    void field(Channel& c) { fields(c.shape, c.property, c.times, c.values); }
    void field(Map& m) { fields(m.path, m.embedded, m.scale, m.offset); }
    void field(Node& n) { fields(n.name, n.parent, n.placement, n.meshes); }
    void field(Scene& s) { fields(s.error, s.upAxis, s.upSign, s.nodes, s.meshes, s.materials, s.images, s.clips); }
    void field(Material& m) {
        fields(m.name, m.diffuse, m.specular, m.emissive, m.shininess, m.opacity);
        for (Map& map : m.maps) field(map);
    }

    template <class Value>
    void field(Value& value) {
        if constexpr (std::is_trivially_copyable_v<Value>) {
            bytes(&value, sizeof value);
        } else {  // a string or a vector
            std::size_t size = value.size();
            field(size);
            need(size);
            value.resize(size);
            using Item = typename Value::value_type;
            if constexpr (std::is_trivially_copyable_v<Item>)
                bytes(value.data(), size * sizeof(Item));
            else
                for (Item& item : value) field(item);
        }
    }

    void bytes(void* data, std::size_t size) {
        if (size == 0) return;
        need(size);
        if (writing)
            output.append(static_cast<const char*>(data), size);
        else
            std::memcpy(data, input.data(), size);
        input.remove_prefix(writing ? 0 : size);
    }

    void need(std::size_t size) const {
        if (writing || size <= input.size()) return;
        fail("is damaged: the FBX parser crashed or got stuck on it; export it again, or export glTF");
    }
};

}  // namespace

glm::mat4 Scene::upright() const {
    const float sign = upSign < 0 ? -1 : 1;
    if (upAxis == 2) return glm::mat3{{1, 0, 0}, {0, 0, -sign}, {0, sign, 0}};
    if (upAxis == 0) return glm::mat3{{0, sign, 0}, {-sign, 0, 0}, {0, 0, 1}};
    return glm::scale(glm::vec3{1, sign, sign});
}

std::string pack(Scene& scene) {
    Transfer transfer{.writing = true};
    transfer.field(scene);
    return std::move(transfer.output);
}

Scene unpack(std::string_view bytes) {
    Scene scene;
    Transfer{.writing = false, .input = bytes}.field(scene);
    return scene;
}

}  // namespace easel::fbx
