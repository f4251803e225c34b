#pragma once

#include <filesystem>
#include <memory>
#include <string>
#include <vector>

namespace easel {

struct PipelineState;

/// How a fragment is combined with what is already there.
enum class Blend {
    None,   ///< It replaces it.
    Alpha,  ///< It covers it by its alpha. Such shapes are drawn last, from back to front.
    Add,    ///< Its colour times its alpha is added, as for fire and glow.
};

/// Which faces are left undrawn.
enum class Cull { AsMaterial, None, Back, Front };

/// What is drawn of a triangle.
enum class PolygonMode { Fill, Line, Point };

/// Shaders, and the fixed steps around them. Each file is GLSL or SPIR-V. Only `fragment`, or `compute`, is needed.
struct PipelineSettings {
    std::filesystem::path vertex{};          ///< Left out, the mesh is drawn where its matrices put it.
    std::filesystem::path tessControl{};     ///< Goes with `tessEvaluation`.
    std::filesystem::path tessEvaluation{};  ///< Goes with `tessControl`.
    std::filesystem::path geometry{};        ///< Not every GPU has this stage, or the two above.
    std::filesystem::path fragment{};        ///< The colour of each pixel.
    std::filesystem::path compute{};         ///< For `Canvas::compute`. It stands alone.

    Blend blend = Blend::None;                    ///< See `Blend`.
    Cull cull = Cull::AsMaterial;                 ///< By default, `Material::doubleSided` decides.
    bool depthTest = true;                        ///< False draws over whatever was asked for earlier.
    bool depthWrite = true;                       ///< False hides nothing that is drawn later.
    float depthBias = 0;                          ///< Pushes depth away, in the depth buffer's smallest steps.
    float slopeBias = 0;                          ///< Pushes it by this many times the change across a pixel.
    PolygonMode polygonMode = PolygonMode::Fill;  ///< See `PolygonMode`.
    int patchSize = 3;                            ///< How many of the mesh's vertices make a tessellation patch.
    std::vector<std::string> defines{};           ///< For every stage, each as "NAME" or "NAME=VALUE".
};

/// Your own shaders, for `Material::pipeline`. A `Pipeline` is a cheap handle: its copies share one program.
class Pipeline {
public:
    /// Whether there is a pipeline.
    explicit operator bool() const { return state_ != nullptr; }
    /// Whether two handles share one pipeline.
    bool operator==(const Pipeline& other) const = default;

private:
    friend struct Internals;
    std::shared_ptr<PipelineState> state_;
};

}  // namespace easel
