#include "import/gltf/accessors.h"

#include "import/object_builder.h"
#include "import/optional/optional_libraries.h"
#include "scene/limits.h"

#include <cstring>

namespace easel::gltf {
namespace {

template <class Number>
Number load(const char* bytes) {
    Number number;
    std::memcpy(&number, bytes, sizeof number);  // Files do not always keep their numbers aligned.
    return number;
}

template <class Integer>
void convert(const char* bytes, float* target, int count, bool normalized) {
    for (int i = 0; i < count; ++i) {
        const auto value = static_cast<float>(load<Integer>(bytes + i * sizeof(Integer)));
        target[i] =
            normalized ? std::max(value / static_cast<float>(std::numeric_limits<Integer>::max()), -1.0f) : value;
    }
}

std::size_t sizeOfComponent(int type, int accessor) {
    if (type == TINYGLTF_COMPONENT_TYPE_BYTE || type == TINYGLTF_COMPONENT_TYPE_UNSIGNED_BYTE) return 1;
    if (type == TINYGLTF_COMPONENT_TYPE_SHORT || type == TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT) return 2;
    if (type == TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT || type == TINYGLTF_COMPONENT_TYPE_FLOAT) return 4;
    fail("accessor {} has the componentType {}, which glTF does not allow; export the model again", accessor, type);
}

bool fits(std::size_t offset, std::size_t length, std::size_t size) {
    return offset <= size && length <= size - offset;
}

}  // namespace

void Accessor::read(std::size_t index, float* target, int most) const {
    const char* element = bytes.view().data() + index * stride;
    const int wanted = std::min(components, most);
    switch (componentType) {
        case TINYGLTF_COMPONENT_TYPE_BYTE: return convert<std::int8_t>(element, target, wanted, normalized);
        case TINYGLTF_COMPONENT_TYPE_UNSIGNED_BYTE: return convert<std::uint8_t>(element, target, wanted, normalized);
        case TINYGLTF_COMPONENT_TYPE_SHORT: return convert<std::int16_t>(element, target, wanted, normalized);
        case TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT: return convert<std::uint16_t>(element, target, wanted, normalized);
        case TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT: return convert<std::uint32_t>(element, target, wanted, normalized);
        default:
            for (int i = 0; i < wanted; ++i) target[i] = load<float>(element + i * sizeof(float));
    }
}

std::uint32_t Accessor::readIndex(std::size_t index) const {
    const char* element = bytes.view().data() + index * stride;
    if (componentType <= TINYGLTF_COMPONENT_TYPE_UNSIGNED_BYTE) return load<std::uint8_t>(element);
    if (componentType <= TINYGLTF_COMPONENT_TYPE_UNSIGNED_SHORT) return load<std::uint16_t>(element);
    return load<std::uint32_t>(element);
}

Bytes Accessors::range(int view, int buffer, std::size_t offset, std::size_t length) const {
    const Bytes& bytes = lookUp(document_.buffers, buffer, "buffer");
    if (fits(offset, length, bytes.size())) return bytes.part(offset, length);
    fail(
        "bufferView {} runs past the end of buffer {}: it takes {} bytes from byte {} on, of {}; export the model "
        "again",
        view, buffer, length, offset, bytes.size());
}

Bytes Accessors::view(int index) {
    const tinygltf::BufferView& source = lookUp(document_.model.bufferViews, index, "bufferView");
    const tinygltf::Value& meshopt = extension(source.extensions, "EXT_meshopt_compression");
    if (!meshopt.IsObject() || (!hasMeshoptimizer && lookUp(document_.buffers, source.buffer, "buffer").size() > 0)) {
        return range(index, source.buffer, source.byteOffset, source.byteLength);
    }
    if (!decodedViews_.contains(index)) decodedViews_[index] = decodeView(index, meshopt);
    return decodedViews_[index];
}

Bytes Accessors::decodeView(int index, const tinygltf::Value& meshopt) const {
    const auto size = [&](const char* name) { return static_cast<std::size_t>(integerOr(member(meshopt, name), 0)); };
    const auto word = [&](const char* name) {
        return member(meshopt, name).IsString() ? member(meshopt, name).Get<std::string>() : "NONE";
    };
    const Bytes packed = range(index, integerOr(member(meshopt, "buffer"), -1), size("byteOffset"), size("byteLength"));
    return Bytes(decodeMeshopt({packed.view(), size("count"), size("byteStride"), word("mode"), word("filter")}));
}

void Accessors::decompress(const tinygltf::Primitive& primitive) {
    const tinygltf::Value& draco = extension(primitive.extensions, "KHR_draco_mesh_compression");
    const auto declared = [&](int index) -> const tinygltf::Accessor& {
        return lookUp(document_.model.accessors, index, "accessor");
    };
    if (!draco.IsObject() || (!hasDraco && declared(primitive.attributes.at("POSITION")).bufferView >= 0)) return;

    const DracoMesh mesh = decodeDraco(view(integerOr(member(draco, "bufferView"), -1)).view());
    for (const auto& [name, index] : primitive.attributes) {
        const int id = integerOr(member(member(draco, "attributes"), name.c_str()), -1);
        if (id < 0) continue;  // It is stored plainly.
        const auto found = mesh.attributes.find(id);
        if (found == mesh.attributes.end() || found->second.components == 0) {
            fail("its Draco data lacks the attribute of accessor {}; export the model again", index);
        }
        const auto& [bytes, components, type] = found->second;
        accessors_[index] = {
            Bytes(bytes), mesh.vertexCount,          components * sizeOfComponent(type, index), components,
            type,         declared(index).normalized};
    }
    if (primitive.indices < 0) fail("has a Draco primitive with no indices accessor; export the model again");
    accessors_[primitive.indices] = {
        Bytes(std::string(reinterpret_cast<const char*>(mesh.indices.data()), 4 * mesh.indices.size())),
        mesh.indices.size(), 4, 1, TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT};
}

Bytes Accessors::slice(int accessor, int viewIndex, std::size_t offset, std::size_t length) {
    const Bytes bytes = view(viewIndex);
    if (fits(offset, length, bytes.size())) return bytes.part(offset, length);
    fail(
        "accessor {} runs past the end of bufferView {}: it takes {} bytes from byte {} on, of {}. Its count should be "
        "of elements, not of numbers or bytes; export the model again",
        accessor, viewIndex, length, offset, bytes.size());
}

void Accessors::claim(std::size_t numbers) {
    checkLimit(claimed_ += numbers, limits::motionNumbers, "numbers in morph targets and clips");
}

const Accessor& Accessors::get(int index) {
    const auto known = accessors_.find(index);
    return known != accessors_.end() ? known->second : accessors_[index] = open(index);
}

Accessor Accessors::open(int index) {
    const tinygltf::Accessor& source = lookUp(document_.model.accessors, index, "accessor");
    checkLimit(source.count, limits::vertices, "elements in one accessor, too many triangles");
    Accessor accessor{.count = source.count,
                      .components = tinygltf::GetNumComponentsInType(source.type),
                      .componentType = source.componentType,
                      .normalized = source.normalized};
    const std::size_t elementSize = accessor.components * sizeOfComponent(source.componentType, index);
    if (source.bufferView < 0) {
        // All zeros, which a stride of 0 gives for free. A tiny file could claim any number of them.
        checkLimit(madeUpElements_ += source.count, limits::vertices / 10, "accessor elements with no data");
        accessor.bytes = Bytes(std::string(elementSize, '\0'));
    } else {
        const std::size_t stride = lookUp(document_.model.bufferViews, source.bufferView, "bufferView").byteStride;
        if (stride != 0 && stride < elementSize) {
            fail("accessor {} has elements of {} bytes, but a byteStride of {}; export the model again", index,
                 elementSize, stride);
        }
        accessor.stride = stride == 0 ? elementSize : stride;
        const std::size_t length = source.count == 0 ? 0 : (source.count - 1) * accessor.stride + elementSize;
        accessor.bytes = slice(index, source.bufferView, source.byteOffset, length);
    }
    if (source.sparse.isSparse) applySparse(index, accessor);
    return accessor;
}

void Accessors::applySparse(int index, Accessor& accessor) {
    const auto& sparse = document_.model.accessors[index].sparse;
    const auto count = static_cast<std::size_t>(sparse.count);
    if (count > accessor.count) fail("accessor {} has more sparse values than elements; export the model again", index);
    const std::size_t elementSize = accessor.components * sizeOfComponent(accessor.componentType, index);
    const std::size_t indexSize = sizeOfComponent(sparse.indices.componentType, index);
    const Accessor indices{
        .bytes = slice(index, sparse.indices.bufferView, sparse.indices.byteOffset, count * indexSize),
        .stride = indexSize,
        .componentType = sparse.indices.componentType};
    const Bytes values = slice(index, sparse.values.bufferView, sparse.values.byteOffset, count * elementSize);

    std::string dense(accessor.count * elementSize, '\0');
    for (std::size_t i = 0; i < accessor.count; ++i) {
        std::memcpy(&dense[i * elementSize], accessor.bytes.view().data() + i * accessor.stride, elementSize);
    }
    for (std::size_t i = 0; i < count; ++i) {
        const std::size_t target = indices.readIndex(i);
        if (target >= accessor.count) {
            fail("accessor {} has the sparse index {}, but only {} elements; export the model again", index, target,
                 accessor.count);
        }
        std::memcpy(&dense[target * elementSize], values.view().data() + i * elementSize, elementSize);
    }
    accessor.bytes = Bytes(std::move(dense));
    accessor.stride = elementSize;
}

}  // namespace easel::gltf
