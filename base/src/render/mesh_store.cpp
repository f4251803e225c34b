#include "render/mesh_store.h"

#include "core/log.h"
#include "core/numbers.h"
#include "render/shader_data.h"

namespace easel {
namespace {

template <class Value>
Value valueOr(const std::vector<Value>& values, std::size_t index) {
    return values.empty() ? Value{} : values[index];
}

glm::i16vec4 packed(const glm::vec4& tangent) {
    const glm::vec3 unit = unitOr(glm::vec3(tangent), glm::vec3{0});
    const float side = unit == glm::vec3{0} ? 0 : tangent.w < 0 ? -1 : 1;
    return glm::round(32767.0f * glm::vec4(unit, side));
}

}  // namespace

void MeshStore::makeRoom(gpu::Buffer& buffer, VkDeviceSize size, const std::string& name) {
    if (size <= buffer.size) return;
    const VkDeviceSize room = buffer.handle ? size + size / 2 : size;  // What grew once will grow again.
    if (buffer.handle) context_.retirement.add(buffer);
    buffer = {context_.device, room,
              VK_BUFFER_USAGE_VERTEX_BUFFER_BIT | VK_BUFFER_USAGE_INDEX_BUFFER_BIT |
                  VK_BUFFER_USAGE_STORAGE_BUFFER_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT,
              gpu::MemoryUse::GpuOnly, name};
}

VkBuffer MeshStore::attribute(const Mesh& mesh, const std::string& name, const VertexAttribute* values) {
    const std::shared_ptr<MeshState>& state = Internals::state(mesh);
    GpuMesh::Attribute& copy = mirrors_[state].attributes[name];
    if (std::exchange(copy.version, state->version) == state->version) return copy.buffer.handle;
    const std::size_t count = state->data.positions.size();
    makeRoom(copy.buffer, count * sizeof(glm::vec4), name);
    context_.uploader.upload(copy.buffer, 0, count,
                             [values](std::size_t i) { return values ? values->values[i] : glm::vec4{0}; });
    return copy.buffer.handle;
}

BufferPlace MeshStore::indices(const Mesh& mesh, bool asEdges) {
    const GpuMesh& mirror = get(mesh);
    if (!asEdges) return {mirror.buffer.handle, mirror.indexOffset};
    GpuMesh::Attribute& copy = mirrors_[Internals::state(mesh)].edges;
    if (std::exchange(copy.version, mirror.version) == mirror.version) return {copy.buffer.handle};
    makeRoom(copy.buffer, 2 * sizeof(std::uint32_t) * mirror.indexCount, "edges");
    context_.uploader.upload(copy.buffer, 0, mirror.indexCount, [&data = mesh.data()](std::size_t i) {
        return glm::uvec2(vertexAt(data, i), vertexAt(data, i % 3 == 2 ? i - 2 : i + 1));
    });
    return {copy.buffer.handle};
}

VkDescriptorBufferInfo MeshStore::pulls(const Mesh& mesh) {
    const std::shared_ptr<MeshState>& state = Internals::state(mesh);
    const MeshData& data = state->data;
    const std::size_t count = data.positions.size(), weightsSize = 16 * sizeof(float) * data.jointWeights.size();
    const VkDeviceSize size = weightsSize + 9 * sizeof(float) * count * data.morphTargets.size();
    GpuMesh::Attribute& copy = mirrors_[state].pulls;
    if (std::exchange(copy.version, state->version) == state->version) return {copy.buffer.handle, 0, size};
    makeRoom(copy.buffer, size, "joint weights and morph targets");
    context_.uploader.upload(copy.buffer, 0, 16 * data.jointWeights.size(), [&](std::size_t i) {
        const JointWeights& own = data.jointWeights[i / 16];
        return i % 16 < 8 ? static_cast<float>(own.joints[i % 8]) : own.weights[i % 8];
    });
    context_.uploader.upload(copy.buffer, weightsSize, count * data.morphTargets.size(), [&](std::size_t i) {
        const MorphTarget& target = data.morphTargets[i / count];
        return glm::mat3(valueOr(target.positions, i % count), valueOr(target.normals, i % count),
                         valueOr(target.tangents, i % count));
    });
    return {copy.buffer.handle, 0, size};
}

const GpuMesh& MeshStore::get(const Mesh& mesh) {
    const std::shared_ptr<MeshState>& state = Internals::state(mesh);
    GpuMesh& mirror = mirrors_[state];
    if (mirror.version == state->version) return mirror;

    const MeshData& data = state->data;
    if (data.positions.size() - 1 > context_.device.limits().maxDrawIndexedIndexValue) {
        fail("a mesh has {} vertices, more than this GPU can index; split it into parts", data.positions.size());
    }
    mirror.indexOffset = data.positions.size() * sizeof(Vertex);
    mirror.indexCount = static_cast<std::uint32_t>(cornerCount(data));
    const VkDeviceSize size = mirror.indexOffset + mirror.indexCount * sizeof(std::uint32_t);
    makeRoom(mirror.buffer, size, "mesh");
    context_.uploader.upload(mirror.buffer, 0, data.positions.size(), [&](std::size_t i) {
        return Vertex{data.positions[i],
                      valueOr(data.normals, i),
                      valueOr(data.texCoords, i),
                      valueOr(data.colors, i),
                      valueOr(data.texCoords2.empty() ? data.texCoords : data.texCoords2, i),
                      data.tangents.empty() ? glm::i16vec4{0} : packed(data.tangents[i])};
    });
    context_.uploader.upload(mirror.buffer, mirror.indexOffset, mirror.indexCount,
                             [&](std::size_t i) { return static_cast<std::uint32_t>(vertexAt(data, i)); });
    mirror.version = state->version;
    return mirror;
}

}  // namespace easel
