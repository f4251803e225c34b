#include "core/log.h"
#include "core/text.h"
#include "import/optional/optional_libraries.h"

#ifdef EASEL_HAS_MESHOPTIMIZER
#include <meshoptimizer.h>

namespace easel {
namespace {

// The library asserts all this, and would end the program.
bool isValid(const MeshoptView& view) {
    constexpr std::size_t bestCompression = 1100;
    if (view.stride == 0 || view.stride > 256 || view.count > bestCompression * view.bytes.size() / view.stride)
        return false;
    if (view.mode == "TRIANGLES" || view.mode == "INDICES") {
        return (view.stride == 2 || view.stride == 4) && view.filter == "NONE" &&
               (view.mode == "INDICES" || view.count % 3 == 0);
    }
    if (view.mode != "ATTRIBUTES" || view.stride % 4 != 0) return false;
    if (view.filter == "OCTAHEDRAL") return view.stride <= 8;
    return view.filter == "QUATERNION" ? view.stride == 8 : view.filter == "NONE" || view.filter == "EXPONENTIAL";
}

}  // namespace

const bool hasMeshoptimizer = true;

std::string decodeMeshopt(const MeshoptView& view) {
    if (!isValid(view)) {
        fail(
            "has a meshopt bufferView whose mode ({}), filter ({}), count and byteStride do not go together; compress "
            "the "
            "model again",
            shortened(view.mode), shortened(view.filter));
    }
    std::string plain(view.count * view.stride, '\0');
    const auto decode = view.mode == "ATTRIBUTES" ? meshopt_decodeVertexBuffer
                        : view.mode == "TRIANGLES"
                            ? static_cast<decltype(&meshopt_decodeVertexBuffer)>(meshopt_decodeIndexBuffer)
                            : static_cast<decltype(&meshopt_decodeVertexBuffer)>(meshopt_decodeIndexSequence);
    if (decode(plain.data(), view.count, view.stride, reinterpret_cast<const unsigned char*>(view.bytes.data()),
               view.bytes.size()) != 0) {
        fail(
            "has meshopt data that is damaged, or newer than this system's library; export the model without "
            "compression");
    }
    if (view.filter == "OCTAHEDRAL") meshopt_decodeFilterOct(plain.data(), view.count, view.stride);
    if (view.filter == "QUATERNION") meshopt_decodeFilterQuat(plain.data(), view.count, view.stride);
    if (view.filter == "EXPONENTIAL") meshopt_decodeFilterExp(plain.data(), view.count, view.stride);
    return plain;
}

}  // namespace easel
#else
const bool easel::hasMeshoptimizer = false;
std::string easel::decodeMeshopt(const MeshoptView&) { failForLackOf("meshopt compression", "libmeshoptimizer-dev"); }
#endif
