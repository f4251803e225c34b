// The shaders in shaders/, compiled when Easel is built.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string_view>

namespace easel::spirv {

/// A compiled shader.
using Code = std::span<const std::uint32_t>;

extern const Code meshVertex, meshFragment;        ///< The built-in layers.
extern const Code pbrVertex, pbrFragment;          ///< `Layer::Pbr`.
extern const Code skyFragment;                     ///< The sky as a background, after `presentVertex`.
extern const Code deform, prefilter;               ///< Compute shaders: skins and morphs, and the sky's blurred levels.
extern const Code leanVertex, leanFragment;        ///< The same, with only a position and a normal between them.
extern const Code presentVertex, presentFragment;  ///< From the picture to the window.
extern const Code overlayVertex, overlayFragment;  ///< The inspector.

extern const Code defaultVertex;  ///< For a student's pipeline that has none.
extern const Code faceFragment;   ///< The layers, with face normals and no inputs.

/// The text of an include such as "easel/vertex.glsl".
std::optional<std::string_view> builtInInclude(std::string_view name);

}  // namespace easel::spirv
