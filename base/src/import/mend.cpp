#include "import/mend.h"

#include "core/numbers.h"
#include "scene/internals.h"
#include "scene/normals.h"

namespace easel {
namespace {

template <class Value>
bool replaceBad(std::vector<Value>& values, const Value& replacement) {
    bool found = false;
    for (Value& value : values) {
        if (isFinite(value)) continue;
        value = replacement;
        found = true;
    }
    return found;
}

void dropBadPrimitives(MeshData& mesh, Warnings& warnings) {
    if (std::all_of(mesh.positions.begin(), mesh.positions.end(), isFinite<3>)) return;
    const std::size_t each = cornersPerPrimitive(mesh.topology);
    std::vector<std::uint32_t> kept;
    for (std::size_t first = 0; first < cornerCount(mesh); first += each) {
        bool good = true;
        for (std::size_t i = first; i < first + each; ++i) good = good && isFinite(mesh.positions[vertexAt(mesh, i)]);
        for (std::size_t i = first; i < first + each && good; ++i)
            kept.push_back(static_cast<std::uint32_t>(vertexAt(mesh, i)));
    }
    if (kept.size() < cornerCount(mesh)) warnOfBadPositions(warnings);
    replaceBad(mesh.positions, glm::vec3{0});
    mesh.indices = std::move(kept);
    if (mesh.indices.empty()) mesh = {};
}

}  // namespace

void mendTexCoords(std::vector<glm::vec2>& texCoords, Warnings& warnings) {
    if (!replaceBad(texCoords, glm::vec2{0})) return;
    warnings.add(
        "some texture coordinates are NaN or infinite, and were set to 0; unwrap the model and export it again");
}

void mendColors(std::vector<Color>& colors, Warnings& warnings) {
    if (!replaceBad(colors, Color{})) return;
    warnings.add("some vertex colours are NaN or infinite, and were set to white; export the model again");
}

void warnOfBadNormals(Warnings& warnings) {
    warnings.add("some normals are zero or NaN, so others were generated; recalculate them and export the model again");
}

void warnOfBadPositions(Warnings& warnings) {
    warnings.add("some vertex positions are NaN or infinite, so their faces were left out; export the model again");
}

void mend(MeshData& mesh, Warnings& warnings) {
    dropBadPrimitives(mesh, warnings);
    mendTexCoords(mesh.texCoords, warnings);
    mendTexCoords(mesh.texCoords2, warnings);
    mendColors(mesh.colors, warnings);
    replaceBad(mesh.tangents, glm::vec4{0});  // The shader then works them out.
    for (MorphTarget& target : mesh.morphTargets) {
        for (std::vector<glm::vec3>* offsets : {&target.positions, &target.normals, &target.tangents}) {
            if (replaceBad(*offsets, glm::vec3{0}))
                warnings.add("a morph target has NaN or infinity in it, which was set to 0; export the model again");
        }
    }
    if (mesh.topology == Topology::Triangles && mesh.normals.empty()) makeFlatNormals(mesh);
    if (completeNormals(mesh) > 0) warnOfBadNormals(warnings);
}

}  // namespace easel
