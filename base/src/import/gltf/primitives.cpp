#include "import/gltf/primitives.h"

#include "core/large_arrays.h"
#include "import/clip_builder.h"
#include "import/mend.h"
#include "import/optional/optional_libraries.h"

#include <numeric>

namespace easel::gltf {
namespace {

using Indices = std::vector<std::uint32_t>;

Topology topologyOf(int mode) {
    if (mode < TINYGLTF_MODE_POINTS || mode > TINYGLTF_MODE_TRIANGLE_FAN) {
        fail("has a primitive of mode {}, but glTF's modes run from 0 to 6; export the model again", mode);
    }
    if (mode == TINYGLTF_MODE_POINTS) return Topology::Points;
    return mode < TINYGLTF_MODE_TRIANGLES ? Topology::Lines : Topology::Triangles;
}

Indices readIndices(const tinygltf::Primitive& primitive, Accessors& accessors, std::size_t vertexCount) {
    if (primitive.indices < 0) {
        Indices inOrder(vertexCount);
        std::iota(inOrder.begin(), inOrder.end(), 0);
        return inOrder;
    }
    const Accessor& accessor = accessors.get(primitive.indices);
    if (accessor.components != 1 || accessor.componentType == TINYGLTF_COMPONENT_TYPE_FLOAT) {
        fail("accessor {} holds indices, but is not of single whole numbers; export the model again",
             primitive.indices);
    }
    Indices indices;
    resizeLarge(indices, accessor.count);
    for (std::size_t i = 0; i < indices.size(); ++i) {
        indices[i] = accessor.readIndex(i);
        if (indices[i] < vertexCount) continue;
        fail("accessor {} has the index {}, but its mesh has only {} vertices (counted from 0); export the model again",
             primitive.indices, indices[i], vertexCount);
    }
    return indices;
}

// Strips, loops and fans become plain lists.
Indices asList(Indices in, int mode) {
    Indices out;
    if (mode == TINYGLTF_MODE_LINE_STRIP || mode == TINYGLTF_MODE_LINE_LOOP) {
        for (std::size_t i = 1; i < in.size(); ++i) out.insert(out.end(), {in[i - 1], in[i]});
        if (mode == TINYGLTF_MODE_LINE_LOOP && in.size() > 1) out.insert(out.end(), {in.back(), in.front()});
    } else if (mode == TINYGLTF_MODE_TRIANGLE_STRIP) {
        for (std::size_t i = 0; i + 2 < in.size(); ++i)
            out.insert(out.end(), {in[i], in[i + 1 + i % 2], in[i + 2 - i % 2]});
    } else if (mode == TINYGLTF_MODE_TRIANGLE_FAN) {
        for (std::size_t i = 0; i + 2 < in.size(); ++i) out.insert(out.end(), {in[i + 1], in[i + 2], in[0]});
    } else {
        return in;
    }
    return out;
}

// Many primitives may each use a little of one large accessor. Renumbers the indices, and returns the vertices used.
Indices keepUsedVertices(Indices& indices) {
    Indices used = indices;
    std::sort(used.begin(), used.end());
    used.erase(std::unique(used.begin(), used.end()), used.end());
    for (std::uint32_t& index : indices) {
        index = static_cast<std::uint32_t>(std::lower_bound(used.begin(), used.end(), index) - used.begin());
    }
    return used;
}

struct AttributeReader {
    const tinygltf::Primitive& primitive;
    Accessors& accessors;
    std::size_t vertexCount;
    Indices used;  // empty for all

    template <class Value>
    void read(const char* name, int least, std::vector<Value>& values) const {
        read(primitive.attributes, name, least, values);
    }

    template <class Value>
    void read(const std::map<std::string, int>& attributes, const char* name, int least,
              std::vector<Value>& values) const {
        const auto found = attributes.find(name);
        if (found == attributes.end()) return;
        const Accessor& accessor = accessors.get(found->second);
        if (accessor.count < vertexCount || accessor.components < least || accessor.components > 4) {
            fail("accessor {} has {} elements of {} numbers, but as {} it needs {} of {}; export the model again",
                 found->second, accessor.count, accessor.components, name, vertexCount, least);
        }
        resizeLarge(values, used.empty() ? vertexCount : used.size());
        for (std::size_t i = 0; i < values.size(); ++i)
            accessor.read(used.empty() ? i : used[i], &values[i][0], Value::length());
    }
};

void readJointWeights(const AttributeReader& reader, MeshData& mesh, Warnings& warnings) {
    std::vector<JointWeights> all;
    for (int set = 0; reader.primitive.attributes.contains(fmt::format("JOINTS_{}", set)); ++set) {
        std::vector<glm::vec4> joints, weights;
        reader.read(fmt::format("JOINTS_{}", set).c_str(), 4, joints);
        reader.read(fmt::format("WEIGHTS_{}", set).c_str(), 4, weights);
        reader.accessors.claim(set < 2 ? 0 : 8 * weights.size());
        all.resize(joints.size());
        for (std::size_t vertex = 0; vertex < weights.size(); ++vertex) {
            for (int i = 0; i < 4; ++i) {
                const float joint = joints[vertex][i];
                addPull(all[vertex], joint >= 0 && joint < 1e9f ? static_cast<std::uint32_t>(joint) : ~0U,
                        weights[vertex][i], warnings);
            }
        }
    }
    for (JointWeights& pulls : all) {
        if (pulls.weights[0] > 0) continue;
        warnings.add("some vertices of a skin have no weight, so they follow its first joint; paint their weights");
        pulls.weights[0] = 1;
    }
    mesh.jointWeights = std::move(all);
}

void readMorphTargets(const AttributeReader& reader, MeshData& mesh) {
    // Flat normals give each corner a vertex.
    const std::size_t vertices = mesh.normals.empty() ? mesh.indices.size() : mesh.positions.size();
    reader.accessors.claim(9 * vertices * reader.primitive.targets.size());
    std::vector<MorphTarget> targets;
    for (const std::map<std::string, int>& attributes : reader.primitive.targets) {
        MorphTarget& target = targets.emplace_back();
        reader.read(attributes, "POSITION", 3, target.positions);
        reader.read(attributes, "NORMAL", 3, target.normals);
        reader.read(attributes, "TANGENT", 3, target.tangents);
    }
    mesh.morphTargets = std::move(targets);
}

}  // namespace

std::size_t claimedPrimitives(const tinygltf::Primitive& primitive, const Document& document) {
    const auto positions = primitive.attributes.find("POSITION");
    if (positions == primitive.attributes.end()) return 0;
    const int counted = primitive.indices >= 0 ? primitive.indices : positions->second;
    const std::size_t corners =
        std::min<std::size_t>(lookUp(document.model.accessors, counted, "accessor").count, UINT32_MAX);
    if (primitive.mode == TINYGLTF_MODE_TRIANGLES) return corners / 3;
    return primitive.mode == TINYGLTF_MODE_LINE ? corners / 2 : corners;
}

MeshData readPrimitive(const tinygltf::Primitive& primitive, Accessors& accessors, Warnings& warnings) {
    MeshData mesh{.topology = topologyOf(primitive.mode)};
    if (!primitive.attributes.contains("POSITION")) {
        warnings.add("a primitive has no POSITION attribute, and was left out; export the model again");
        return mesh;
    }
    accessors.decompress(primitive);
    // Draco always gives a list, even where the original was a strip.
    const bool isList = primitive.extensions.contains("KHR_draco_mesh_compression") && hasDraco;
    if (isList) mesh.topology = Topology::Triangles;
    const std::size_t vertexCount = accessors.get(primitive.attributes.at("POSITION")).count;
    mesh.indices =
        asList(readIndices(primitive, accessors, vertexCount), isList ? TINYGLTF_MODE_TRIANGLES : primitive.mode);
    if (const std::size_t spare = mesh.indices.size() % cornersPerPrimitive(mesh.topology); spare != 0) {
        warnings.add(
            "a primitive ends with an incomplete triangle or line, which was left out; export the model again");
        mesh.indices.resize(mesh.indices.size() - spare);
    }
    if (mesh.indices.empty()) return mesh;

    const AttributeReader reader{primitive, accessors, vertexCount,
                                 mesh.indices.size() < vertexCount ? keepUsedVertices(mesh.indices) : Indices{}};
    reader.read("POSITION", 3, mesh.positions);
    reader.read("NORMAL", 3, mesh.normals);
    reader.read("TEXCOORD_0", 2, mesh.texCoords);
    reader.read("TEXCOORD_1", 2, mesh.texCoords2);
    reader.read("COLOR_0", 3, mesh.colors);
    attempt(warnings, "a mesh's list of tangents", [&] { reader.read("TANGENT", 4, mesh.tangents); });
    attempt(warnings, "a mesh's list of skin weights", [&] { readJointWeights(reader, mesh, warnings); });
    attempt(warnings, "a mesh's list of morph targets", [&] { readMorphTargets(reader, mesh); });
    mend(mesh, warnings);
    return mesh;
}

}  // namespace easel::gltf
