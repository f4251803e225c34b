// What a Canvas has collected: all that the renderer learns about a frame.
#pragma once

#include "core/index_table.h"
#include "scene/hierarchy.h"

namespace easel {

/// One mesh to draw once.
struct DrawRequest {
    glm::mat4 world;
    std::uint32_t mesh;      ///< Into `FrameRequests::meshes`.
    std::uint32_t material;  ///< Into `FrameRequests::materials`.
};

/// What is drawn into one picture, and how it is seen and lit.
struct PassRequest {
    Camera camera;
    std::vector<Light> lights;
    glm::vec3 ambient{0};
    glm::vec3 background{0};
    std::vector<DrawRequest> draws;
};

/// A frame's requests. Equal meshes and materials are kept once, which is what lets draws be instanced.
struct FrameRequests {
    PassRequest screen;
    std::vector<Mesh> meshes;
    std::vector<Material> materials;
    Layer layer = Layer::Own;
    bool wireframe = false;
    glm::ivec2 size{0};
    float time = 0;

    /// Starts a frame that is seen and lit as `scene` says. Memory is kept for reuse.
    void begin(const Scene& scene);
    /// Asks for one draw.
    void add(const Mesh& mesh, const glm::mat4& world, const Material& material);

    Hierarchy hierarchy;  ///< Scratch space for whoever adds objects.

private:
    std::uint32_t indexOf(const Mesh& mesh);
    std::uint32_t indexOf(const Material& material);

    IndexTable meshTable_, materialTable_;
};

}  // namespace easel
