#include "shader/builtin_shaders.h"

namespace easel::spirv {
namespace {

constexpr std::uint32_t meshVertexWords[] = {
#include "mesh.vert.inc"
};
constexpr std::uint32_t meshFragmentWords[] = {
#include "mesh.frag.inc"
};
constexpr std::uint32_t leanVertexWords[] = {
#include "lean.vert.inc"
};
constexpr std::uint32_t leanFragmentWords[] = {
#include "lean.frag.inc"
};
constexpr std::uint32_t pbrVertexWords[] = {
#include "pbr.vert.inc"
};
constexpr std::uint32_t pbrFragmentWords[] = {
#include "pbr.frag.inc"
};
constexpr std::uint32_t skyFragmentWords[] = {
#include "sky.frag.inc"
};
constexpr std::uint32_t deformWords[] = {
#include "deform.comp.inc"
};
constexpr std::uint32_t prefilterWords[] = {
#include "prefilter.comp.inc"
};
constexpr std::uint32_t presentVertexWords[] = {
#include "present.vert.inc"
};
constexpr std::uint32_t presentFragmentWords[] = {
#include "present.frag.inc"
};

constexpr std::uint32_t overlayVertexWords[] = {
#include "overlay.vert.inc"
};
constexpr std::uint32_t overlayFragmentWords[] = {
#include "overlay.frag.inc"
};
constexpr std::uint32_t defaultVertexWords[] = {
#include "default.vert.inc"
};
constexpr std::uint32_t faceFragmentWords[] = {
#include "face.frag.inc"
};

struct Include {
    std::string_view name, text;
};
constexpr Include includes[] = {
#include "includes.inc"
};

}  // namespace

std::optional<std::string_view> builtInInclude(std::string_view name) {
    for (const Include& include : includes) {
        if (include.name == name) return include.text;
    }
    return std::nullopt;
}

const Code defaultVertex = defaultVertexWords, faceFragment = faceFragmentWords;
const Code meshVertex = meshVertexWords, meshFragment = meshFragmentWords;
const Code leanVertex = leanVertexWords, leanFragment = leanFragmentWords;
const Code pbrVertex = pbrVertexWords, pbrFragment = pbrFragmentWords, skyFragment = skyFragmentWords;
const Code deform = deformWords, prefilter = prefilterWords;
const Code overlayVertex = overlayVertexWords, overlayFragment = overlayFragmentWords;
const Code presentVertex = presentVertexWords, presentFragment = presentFragmentWords;

}  // namespace easel::spirv
