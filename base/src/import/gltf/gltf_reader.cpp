#include "core/text.h"
#include "import/gltf/fittings.h"
#include "import/gltf/materials.h"
#include "import/gltf/node_order.h"
#include "import/gltf/primitives.h"
#include "import/object_builder.h"
#include "scene/limits.h"

#include "scene/tangents.h"

namespace easel {
namespace gltf {
namespace {

// The set of texture coordinates that tangents are made for, or -1. A map that is turned or mirrored gets none, and the
// shader works them out.
int tangentSetOf(const Material& material) {
    const TextureSettings& settings = material.normalTexture.settings();
    const glm::mat3& m = settings.transform;
    const bool isUpright = m[0].x > 0 && m[1].y > 0 && m[0].y == 0 && m[1].x == 0;
    return material.normalTexture && isUpright ? int{settings.secondTexCoords} : -1;
}

glm::mat4 placementOf(const Node& node) {
    return node.matrix ? *node.matrix : trsOf(node.translation, node.rotation, node.scale).matrix();
}

class Reader {
public:
    Reader(const Document& document, ImportContext& context)
        : document_(document),
          model_(document.model),
          warnings_(context.warnings),
          accessors_(document),
          materials_(document, accessors_, context) {}

    MultiShapeObject read() {
        const std::vector<ShownNode> nodes = shownNodes(document_);
        checkClaimedSize(nodes);
        std::vector<NodeShapes> shapes(document_.nodes.size());
        for (const ShownNode& shown : nodes) {
            const auto parent = shown.parent < 0 ? std::nullopt : std::optional(shapes[shown.parent].first);
            shapes[shown.node] = {addNode(shown.node, parent), builder_.shapeCount()};
        }
        MultiShapeObject object = builder_.finish();
        addMotion(object, document_, shapes, accessors_, warnings_);
        addFittings(object, document_, shapes, warnings_);
        materials_.warnOfUndrawn();
        return object;
    }

private:
    // The number of copies that EXT_mesh_gpu_instancing asks for, if it is used.
    std::optional<std::size_t> instanceCount(const Node& node) const {
        std::optional<std::size_t> count;
        for (const int accessor : node.instancing) {
            if (accessor < 0) continue;
            const std::size_t own = lookUp(model_.accessors, accessor, "accessor").count;
            if (count && count != own)
                fail("the instance accessors of a node differ in length; export the model again");
            count = own;
        }
        return count;
    }

    // Before anything is read, so that a file past the limits costs no memory.
    void checkClaimedSize(const std::vector<ShownNode>& nodes) const {
        std::map<int, std::size_t> claimedByMesh;
        std::size_t primitives = 0, shapes = nodes.size();
        for (const ShownNode& shown : nodes) {
            const Node& node = document_.nodes[shown.node];
            if (node.mesh < 0) continue;
            const tinygltf::Mesh& mesh = lookUp(model_.meshes, node.mesh, "mesh");
            const auto [claimed, isNew] = claimedByMesh.try_emplace(node.mesh, 0);
            for (std::size_t i = 0; isNew && i < mesh.primitives.size(); ++i) {
                claimed->second += claimedPrimitives(mesh.primitives[i], document_);
            }
            const auto instances = instanceCount(node);
            checkLimit(instances.value_or(0), limits::nodes, "nodes, counting every instance");
            checkLimit(claimed->second, limits::primitives, "triangles in one mesh, by its accessors");
            shapes += instances.value_or(0) +
                      instances.value_or(1) * (mesh.primitives.size() > 1 ? mesh.primitives.size() : 0);
            checkLimit(shapes, limits::nodes, "nodes, counting every instance");
            checkLimit(primitives += claimed->second * instances.value_or(1), limits::primitives,
                       "triangles, counting every instance");
        }
    }

    std::size_t addNode(int index, std::optional<std::size_t> parent) {
        const Node& node = document_.nodes[index];
        std::string name = node.name.empty() && node.mesh >= 0 ? model_.meshes[node.mesh].name : node.name;
        if (name.empty()) name = fmt::format("node_{}", index);
        const std::span<const Part> parts = node.mesh < 0 ? std::span<const Part>{} : partsOf(node.mesh);
        const auto instances = parts.empty() ? std::nullopt : instanceCount(node);
        const std::size_t shape =
            builder_.addNode(name, parent, placementOf(node), instances ? std::span<const Part>{} : parts);
        for (std::size_t i = 0; i < instances.value_or(0); ++i) {
            builder_.addNode(fmt::format("{}/{}", shortened(name, 200), i), shape, instancePlacement(node, i), parts);
        }
        return shape;
    }

    glm::mat4 instancePlacement(const Node& node, std::size_t instance) {
        const auto read = [&](int accessor, glm::vec4 value) {
            if (accessor >= 0) accessors_.get(accessor).read(instance, &value[0], 4);
            return value;
        };
        return trsOf(read(node.instancing[0], glm::vec4{0}), read(node.instancing[1], {0, 0, 0, 1}),
                     read(node.instancing[2], glm::vec4{1}))
            .matrix();
    }

    // A mesh that many nodes use is read once.
    std::span<const Part> partsOf(int mesh) {
        const auto [entry, isNew] = parts_.try_emplace(mesh);
        for (std::size_t i = 0; isNew && i < model_.meshes[mesh].primitives.size(); ++i) {
            const tinygltf::Primitive& primitive = model_.meshes[mesh].primitives[i];
            const Material& material = materials_.get(primitive.material);
            const Mesh& geometry = geometryOf(model_.meshes[mesh], primitive, tangentSetOf(material));
            if (geometry.bounds().empty()) continue;
            entry->second.push_back(
                {geometry, material, primitive.material < 0 ? "" : model_.materials[primitive.material].name});
        }
        return entry->second;
    }

    // So are primitives that differ only in their material.
    const Mesh& geometryOf(const tinygltf::Mesh& owner, const tinygltf::Primitive& primitive, int tangentSet) {
        Mesh& mesh =
            geometry_[{primitive.attributes, primitive.targets, primitive.indices, primitive.mode, tangentSet}];
        if (mesh) return mesh;
        MeshData data = readPrimitive(primitive, accessors_, warnings_);
        if (data.tangents.empty() && tangentSet >= 0)
            makeTangents(data, tangentSet == 1 ? data.texCoords2 : data.texCoords);
        const tinygltf::Value& names = member(owner.extras, "targetNames");
        for (std::size_t i = 0; i < std::min(names.ArrayLen(), data.morphTargets.size()); ++i) {
            const tinygltf::Value& name = names.Get(static_cast<int>(i));
            if (name.IsString()) data.morphTargets[i].name = shortened(name.Get<std::string>());
        }
        return mesh = Mesh(std::move(data));
    }

    const Document& document_;
    const tinygltf::Model& model_;
    Warnings& warnings_;
    Accessors accessors_;
    Materials materials_;
    ObjectBuilder builder_;
    std::map<int, std::vector<Part>> parts_;
    using Attributes = std::map<std::string, int>;
    std::map<std::tuple<Attributes, std::vector<Attributes>, int, int, int>, Mesh> geometry_;
};

}  // namespace
}  // namespace gltf

MultiShapeObject readGltf(const Bytes& bytes, ImportContext& context) {
    const gltf::Document document = gltf::parseDocument(bytes, context);
    return gltf::Reader(document, context).read();
}

}  // namespace easel
