// What a Canvas has collected: all that the renderer learns about a frame.
#pragma once

#include "core/index_table.h"
#include "scene/hierarchy.h"
#include "scene/internals.h"

#include <easel/canvas.h>

#include <functional>

namespace easel {

/// What a request draws.
enum class DrawKind : std::uint32_t { Shape, FullScreen, Vulkan };

/// One mesh to draw.
struct DrawRequest {
    glm::mat4 world;
    std::uint32_t mesh;        ///< Into `FrameRequests::meshes`; for `Vulkan`, into `callbacks`.
    std::uint32_t material;    ///< Into `FrameRequests::materials`.
    std::uint32_t copies = 0;  ///< For `drawInstanced`; otherwise 0.
    DrawKind kind = DrawKind::Shape;
    const MultiShapeObject* object = nullptr;  ///< Whose shape it is. Known only with `FrameRequests::keepsObjects`.
    std::uint32_t shape = 0;
};

/// The mesh of `Canvas::line`, from the origin to (1, 0, 0).
const Mesh& unitLine();

/// One step of a frame: mostly what is drawn into one picture, and how it is seen and lit.
struct PassRequest {
    enum Kind { Draw, Compute, Vulkan } kind = Draw;
    std::shared_ptr<TargetState> target;  ///< Null for the screen.
    Camera camera;
    bool hasOwnCamera = false;
    std::vector<Light> lights;
    glm::vec3 ambient{0};
    Color background;
    bool clear = true;
    Pipeline pipeline;               ///< In place of each material's.
    std::vector<DrawRequest> draws;  ///< The other two kinds have one, for its material or callback.
    glm::ivec3 invocations{0};       ///< Of a compute shader.
    std::unique_ptr<Canvas> canvas;  ///< The one that fills this.
};

/// A frame's requests. Equal meshes and materials are kept once, which is what lets draws be instanced.
struct FrameRequests {
    FrameRequests();
    FrameRequests(const FrameRequests&) = delete;

    PassRequest screen;
    std::vector<Mesh> meshes;
    std::vector<Material> materials;
    std::vector<std::function<void(void* commandBuffer)>> callbacks;
    Layer layer = Layer::Own;
    bool wireframe = false;
    glm::ivec2 size{0};
    float time = 0;
    bool keepsObjects = false;  ///< Set it before `begin` for a frame whose draws will be asked about by name.

    /// Starts a frame that is seen and lit as `scene` says, and returns the screen's canvas.
    Canvas& begin(const Scene& scene);
    /// Lets go of every handle. Memory is kept for reuse.
    void clear();
    /// Adds a step after the others but before the screen. It starts out seen and lit as the screen is.
    PassRequest& addStep(PassRequest::Kind kind);
    /// How many steps there are, the screen included.
    std::size_t stepCount() const { return stepsUsed_ + 1; }
    /// A step, in the order in which they run.
    const PassRequest& step(std::size_t index) const { return index < stepsUsed_ ? *steps_[index] : screen; }

    /// Asks for one draw.
    DrawRequest& add(PassRequest& pass, const Mesh& mesh, const glm::mat4& world, const Material& material);
    /// Where a material is in `materials`.
    std::uint32_t indexOf(const Material& material);
    /// While a layer is held, puts the shapes on the screen that would only reach it through a full-screen draw.
    void bypassPostProcessing();

    /// What a draw's `object` is to be. One that is not the scene's may be gone after the hook, so it is copied.
    const MultiShapeObject* keep(const MultiShapeObject& object);
    /// Those copies.
    const std::vector<std::unique_ptr<MultiShapeObject>>& keptObjects() const { return kept_; }

    Hierarchy hierarchy;  ///< Scratch space for whoever adds objects.

private:
    std::uint32_t indexOf(const Mesh& mesh);

    std::vector<std::unique_ptr<PassRequest>> steps_;
    std::size_t stepsUsed_ = 0;
    IndexTable meshTable_, materialTable_;
    const Scene* scene_ = nullptr;
    std::vector<std::unique_ptr<MultiShapeObject>> kept_;
    std::unordered_map<const MultiShapeObject*, const MultiShapeObject*> copyOf_;
};

}  // namespace easel
