// What the public handles hold. The rest of Easel may look; a student's program cannot.
#pragma once

#include <easel/canvas.h>

#include <filesystem>
#include <functional>
#include <utility>

namespace easel {

struct UniformValue;
namespace shader {
struct Program;
}

/// What a `Pipeline` points to.
struct PipelineState {
    PipelineSettings settings;                         ///< With its paths found.
    std::shared_ptr<const shader::Program> program{};  ///< The last that compiled; null if none has.
};

/// What a `RenderTarget` points to. Its images are on the GPU alone.
struct TargetState {
    RenderTargetSettings settings;
};

/// What a `StorageBuffer` points to: the bytes as the CPU last gave them.
struct BufferState {
    std::vector<std::uint8_t> bytes;
    std::size_t elementSize = 1;
    std::uint64_t version = 0;
};

/// What a `Mesh` points to.
struct MeshState {
    MeshData data;
    Bounds bounds;
    bool hasSeeThroughColors = false;
    bool canDeform = false;           ///< It has joint weights or morph targets.
    std::vector<Bounds> jointBounds;  ///< Around the vertices that each joint pulls, up to the last that pulls any.
    std::vector<Bounds> morphBounds;  ///< Around each target's offsets.
    std::uint64_t version = 0;        ///< Rises with each update, so that the renderer knows to upload again.
};

/// What an image's alpha channel amounts to.
enum class AlphaContent { Opaque, CutOut, SeeThrough };

/// Pixels that several textures may share.
struct ImageState {
    Image image;
    std::vector<Image> otherFaces;        ///< Five for a cube map.
    std::shared_ptr<TargetState> target;  ///< Set if the pixels are a render target's.
    std::size_t attachment = 0;           ///< Which of its images; depth comes after the colours.
    std::string name;                     ///< For messages and GPU debuggers.
    bool isStandIn = false;               ///< The real image is missing. Only a colour texture shows the checker.
    std::uint64_t version = 0;

    /// Set while the pixels have not been needed yet, and so are not there. It fills them in.
    std::function<void(ImageState&)> decode;

    /// This, with its pixels.
    ImageState& decoded() {
        if (decode) std::exchange(decode, nullptr)(*this);
        return *this;
    }
    /// Replaces the pixels, and everything that is known about them.
    void set(Image pixels);
    /// Replaces the pixels with the checker that marks a missing image.
    void setStandIn();
    /// What its alpha channel amounts to. That is worked out when it is first asked for.
    AlphaContent alpha() const;
    /// The same for its green channel, should that serve as opacity.
    AlphaContent brightness() const;

private:
    mutable std::optional<AlphaContent> alpha_, brightness_;
};

/// What a `Texture` points to.
struct TextureState {
    std::shared_ptr<ImageState> pixels;
    TextureSettings settings;
};

/// How the loading of a model went.
struct LoadReport {
    std::filesystem::path file;
    std::vector<std::string> warnings;
    std::size_t imageCount = 0;  ///< Distinct images decoded, stand-ins aside.
    double milliseconds = 0;
    bool openedByUser = false;  ///< Not by the program, so no code of its own refers to the object.
};

/// A file's lights and cameras. Each stands at a shape's origin, and looks along its -Z.
struct Fittings {
    std::vector<std::pair<std::size_t, Light>> lights;
    std::vector<std::pair<std::size_t, Camera>> cameras;
};

/// The friend of the public classes.
struct Internals {
    static const std::shared_ptr<MeshState>& state(const Mesh& mesh) { return mesh.state_; }
    static const std::shared_ptr<TextureState>& state(const Texture& texture) { return texture.state_; }
    static Texture makeTexture(std::shared_ptr<ImageState> pixels, const TextureSettings& settings) {
        Texture texture;
        texture.state_ = std::make_shared<TextureState>(TextureState{std::move(pixels), settings});
        return texture;
    }

    static const auto& nodes(const MultiShapeObject& object) { return object.nodes_; }
    static const glm::mat4& fit(const MultiShapeObject& object) { return object.fit_; }
    static std::shared_ptr<const LoadReport>& report(MultiShapeObject& object) { return object.report_; }
    static const LoadReport* report(const MultiShapeObject& object) { return object.report_.get(); }
    static std::shared_ptr<const Animation>& animation(MultiShapeObject& object) { return object.animation_; }
    static std::shared_ptr<const Fittings>& fittings(MultiShapeObject& object) { return object.fittings_; }
    /// `contains` without the search for shapes that have been renamed.
    static bool hasNamed(const MultiShapeObject& object, const std::string& name) {
        return object.indexByName_.contains(name);
    }
    /// `setParent` without the search for a cycle, for the shape added last, which has no children yet.
    static void adoptLastShape(MultiShapeObject& object, std::size_t parent) { object.nodes_.back().parent = parent; }
    /// An image that is a copy of these bytes, with no clearing first.
    static Image makeImage(glm::ivec2 size, PixelFormat format, std::span<const std::uint8_t> bytes);
    static Bounds& partsBounds(Shape& shape) { return shape.partsBounds_; }
    static glm::mat4& fit(MultiShapeObject& object) { return object.fit_; }

    /// Whether this very object is one of a scene's.
    static bool holds(const Scene& scene, const MultiShapeObject& object) { return scene.find(object.name) == &object; }
    /// Takes an object out of a scene, but keeps it where a program's references and `scene["name"]` still find it.
    static void shelve(Scene& scene, MultiShapeObject& object);
    /// `Material::set`, for a value whose type is known only at run time.
    static void set(Uniforms& uniforms, const UniformValue& value);

    static const std::shared_ptr<PipelineState>& state(const Pipeline& pipeline) { return pipeline.state_; }
    static const std::shared_ptr<TargetState>& state(const RenderTarget& target) { return target.state_; }
    static const std::shared_ptr<BufferState>& state(const StorageBuffer& buffer) { return buffer.state_; }
    static const UniformList* list(const Uniforms& uniforms) { return uniforms.list_.get(); }
    static Pipeline makePipeline(std::shared_ptr<PipelineState> state) {
        Pipeline pipeline;
        pipeline.state_ = std::move(state);
        return pipeline;
    }

    static std::unique_ptr<Canvas> makeCanvas(FrameRequests& requests, PassRequest& pass) {
        return std::unique_ptr<Canvas>(new Canvas(requests, pass));
    }
    static FrameRequests& requests(Canvas& canvas) { return canvas.requests_; }
    static PassRequest& pass(Canvas& canvas) { return canvas.pass_; }
};

/// How many vertices a mesh draws: one per index, or one per position if it has no indices.
inline std::size_t cornerCount(const MeshData& data) {
    return data.indices.empty() ? data.positions.size() : data.indices.size();
}

/// The vertex at one of those corners.
inline std::size_t vertexAt(const MeshData& data, std::size_t corner) {
    return data.indices.empty() ? corner : data.indices[corner];
}

/// 3, 2 or 1.
inline std::size_t cornersPerPrimitive(Topology topology) { return 3 - static_cast<std::size_t>(topology); }

}  // namespace easel
