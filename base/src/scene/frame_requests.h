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

/// One triangle that covers clip space, so that a textbook's own vertex shader for a full-screen pass works too.
const Mesh& screenCover();

/// How one of a frame's meshes is bent.
struct MeshPose {
    std::uint32_t firstJoint = 0, jointCount = 0;    ///< In `FrameRequests::joints`.
    std::uint32_t firstWeight = 0, weightCount = 0;  ///< In `FrameRequests::weights`.
    Bounds bounds{};                                 ///< Around the bent mesh.

    bool isDeformed() const { return jointCount > 0 || weightCount > 0; }
};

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
    bool showsSky = false;
    bool isForShadows = false;       ///< The renderer's own, for a shadow map.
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
    std::vector<Mesh> meshes;     ///< A mesh is here once for each of its poses.
    std::vector<MeshPose> poses;  ///< One for each of `meshes`.
    std::vector<glm::mat4> joints;
    std::vector<float> weights;
    std::vector<Material> materials;
    std::vector<std::function<void(void* commandBuffer)>> callbacks;
    Layer layer = Layer::Own;
    bool wireframe = false;
    glm::ivec2 size{0};
    float time = 0;
    Sky sky;
    float exposure = 1;
    bool toneMapping = true;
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
    /// The same for a mesh that may be bent.
    DrawRequest& add(PassRequest& pass, const PosedMesh& posed, const Material& material);
    /// A box around one of `meshes` in its pose.
    const Bounds& boundsOf(std::uint32_t mesh) const {
        return poses[mesh].isDeformed() ? poses[mesh].bounds : Internals::state(meshes[mesh])->bounds;
    }
    /// One of `meshes`, in its pose.
    PosedMesh posed(std::uint32_t mesh, const glm::mat4& world) const;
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
    std::uint32_t indexOf(const PosedMesh& wanted);
    DrawRequest& add(PassRequest& pass, std::uint32_t mesh, const glm::mat4& world, const Material& material);

    std::vector<std::unique_ptr<PassRequest>> steps_;
    std::size_t stepsUsed_ = 0;
    IndexTable meshTable_, materialTable_;
    const Scene* scene_ = nullptr;
    std::vector<std::unique_ptr<MultiShapeObject>> kept_;
    std::unordered_map<const MultiShapeObject*, const MultiShapeObject*> copyOf_;
};

}  // namespace easel
