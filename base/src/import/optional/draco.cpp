#include "core/log.h"
#include "import/object_builder.h"
#include "import/optional/optional_libraries.h"
#include "scene/limits.h"

#ifdef EASEL_HAS_DRACO
#include <draco/compression/decode.h>

namespace easel {
namespace {

[[noreturn]] void failDamaged(const std::string& reason) {
    fail("has Draco data that cannot be decoded ({}); download it again, or export it without compression", reason);
}

DracoMesh::Attribute unpack(const draco::PointAttribute& source, std::size_t vertexCount) {
    static const std::map<draco::DataType, int> gltfTypes{{draco::DT_INT8, 5120},   {draco::DT_UINT8, 5121},
                                                          {draco::DT_INT16, 5122},  {draco::DT_UINT16, 5123},
                                                          {draco::DT_UINT32, 5125}, {draco::DT_FLOAT32, 5126}};
    const auto type = gltfTypes.find(source.data_type());
    if (type == gltfTypes.end()) return {};  // Whoever needs it will say so.
    const std::size_t size =
        static_cast<std::size_t>(draco::DataTypeLength(source.data_type())) * source.num_components();
    DracoMesh::Attribute attribute{{}, source.num_components(), type->second};
    attribute.bytes.reserve(size * vertexCount);
    for (std::uint32_t i = 0; i < vertexCount; ++i) {
        const bool isMapped = source.is_mapping_identity() || i < source.indices_map_size();
        if (!isMapped || source.mapped_index(draco::PointIndex(i)).value() >= source.size())
            failDamaged("a vertex has no value");
        attribute.bytes.append(reinterpret_cast<const char*>(source.GetAddressOfMappedIndex(draco::PointIndex(i))),
                               size);
    }
    return attribute;
}

}  // namespace

const bool hasDraco = true;

DracoMesh decodeDraco(std::string_view bytes) {
    draco::DecoderBuffer buffer;
    buffer.Init(bytes.data(), bytes.size());
    const auto decoded = draco::Decoder().DecodeMeshFromBuffer(&buffer);
    if (!decoded.ok()) failDamaged(decoded.status().error_msg_string());
    const draco::Mesh& source = *decoded.value();
    checkLimit(source.num_faces(), limits::primitives, "triangles");
    checkLimit(source.num_points(), limits::vertices, "vertices");

    DracoMesh mesh{.vertexCount = source.num_points()};
    for (draco::FaceIndex face(0); face < source.num_faces(); ++face) {
        for (const draco::PointIndex& corner : source.face(face)) mesh.indices.push_back(corner.value());
    }
    for (int i = 0; i < source.num_attributes(); ++i) {
        mesh.attributes[static_cast<int>(source.attribute(i)->unique_id())] =
            unpack(*source.attribute(i), mesh.vertexCount);
    }
    return mesh;
}

}  // namespace easel
#else
const bool easel::hasDraco = false;
easel::DracoMesh easel::decodeDraco(std::string_view) { failForLackOf("Draco compression", "libdraco-dev"); }
#endif
