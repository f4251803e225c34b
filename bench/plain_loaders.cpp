// The libraries used in the plain way, as starter code usually does. It prints the count of triangles.
// Usage: bench_plain FILE.obj|FILE.glb|FILE.gltf
#include <tiny_gltf.h>
#include <tiny_obj_loader.h>
#include <glm/glm.hpp>
#include <glm/gtx/hash.hpp>

#include <cstdio>
#include <cstring>
#include <unordered_map>

namespace {

struct Vertex {
    glm::vec3 position{0}, normal{0};
    glm::vec2 texCoord{0};
    bool operator==(const Vertex&) const = default;
};

struct VertexHash {
    std::size_t operator()(const Vertex& vertex) const {
        return std::hash<glm::vec3>{}(vertex.position) ^ std::hash<glm::vec3>{}(vertex.normal) << 1 ^
               std::hash<glm::vec2>{}(vertex.texCoord) << 2;
    }
};

struct Mesh {
    std::vector<Vertex> vertices;
    std::vector<std::uint32_t> indices;
};

std::size_t loadObj(const char* file) {
    tinyobj::attrib_t arrays;
    std::vector<tinyobj::shape_t> shapes;
    std::vector<tinyobj::material_t> materials;
    std::string warning, error;
    if (!tinyobj::LoadObj(&arrays, &shapes, &materials, &warning, &error, file)) return 0;
    Mesh mesh;
    std::unordered_map<Vertex, std::uint32_t, VertexHash> known;
    for (const tinyobj::shape_t& shape : shapes) {
        for (const tinyobj::index_t& corner : shape.mesh.indices) {
            const float *position = &arrays.vertices[3 * corner.vertex_index],
                        *normal = &arrays.normals[3 * corner.normal_index];
            const float* texCoord = &arrays.texcoords[2 * corner.texcoord_index];
            const Vertex vertex{
                {position[0], position[1], position[2]}, {normal[0], normal[1], normal[2]}, {texCoord[0], texCoord[1]}};
            const auto entry = known.try_emplace(vertex, mesh.vertices.size());
            if (entry.second) mesh.vertices.push_back(vertex);
            mesh.indices.push_back(entry.first->second);
        }
    }
    return mesh.indices.size() / 3;
}

// The generated files have tightly packed floats and 32-bit indices.
template <class Element>
const Element* elementsOf(const tinygltf::Model& model, int index) {
    const tinygltf::Accessor& accessor = model.accessors[index];
    const tinygltf::BufferView& view = model.bufferViews[accessor.bufferView];
    return reinterpret_cast<const Element*>(&model.buffers[view.buffer].data[view.byteOffset + accessor.byteOffset]);
}

std::size_t loadGltf(const std::string& file) {
    tinygltf::Model model;
    tinygltf::TinyGLTF loader;
    std::string warning, error;
    if (!(file.ends_with(".glb") ? loader.LoadBinaryFromFile(&model, &error, &warning, file)
                                 : loader.LoadASCIIFromFile(&model, &error, &warning, file)))
        return 0;
    std::vector<Mesh> meshes;
    for (const tinygltf::Mesh& source : model.meshes) {
        const tinygltf::Primitive& part = source.primitives[0];
        const auto *positions = elementsOf<glm::vec3>(model, part.attributes.at("POSITION")),
                   *normals = elementsOf<glm::vec3>(model, part.attributes.at("NORMAL"));
        const auto* texCoords = elementsOf<glm::vec2>(model, part.attributes.at("TEXCOORD_0"));
        const auto* indices = elementsOf<std::uint32_t>(model, part.indices);
        Mesh& mesh = meshes.emplace_back();
        mesh.vertices.resize(model.accessors[part.attributes.at("POSITION")].count);
        for (std::size_t i = 0; i < mesh.vertices.size(); ++i)
            mesh.vertices[i] = {positions[i], normals[i], texCoords[i]};
        mesh.indices.assign(indices, indices + model.accessors[part.indices].count);
    }
    std::size_t triangles = 0;
    for (const tinygltf::Node& node : model.nodes)
        triangles += node.mesh < 0 ? 0 : meshes[node.mesh].indices.size() / 3;
    return triangles;
}

}  // namespace

int main(int argc, char** argv) {
    if (argc < 2) return 2;
    const std::size_t triangles = std::string_view(argv[1]).ends_with(".obj") ? loadObj(argv[1]) : loadGltf(argv[1]);
    std::printf("%zu\n", triangles);
    return triangles > 0 ? 0 : 1;
}
