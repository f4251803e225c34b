#include "render/builtin_shaders.h"

namespace easel::spirv {
namespace {

constexpr std::uint32_t meshVertexWords[] = {
#include "mesh.vert.inc"
};
constexpr std::uint32_t meshFragmentWords[] = {
#include "mesh.frag.inc"
};
constexpr std::uint32_t presentVertexWords[] = {
#include "present.vert.inc"
};
constexpr std::uint32_t presentFragmentWords[] = {
#include "present.frag.inc"
};

}  // namespace

const Code meshVertex = meshVertexWords, meshFragment = meshFragmentWords;
const Code presentVertex = presentVertexWords, presentFragment = presentFragmentWords;

}  // namespace easel::spirv
