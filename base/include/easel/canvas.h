#pragma once

#include <easel/render_target.h>
#include <easel/scene.h>

namespace easel {

struct FrameRequests;
struct PassRequest;

/// How a pass differs from the screen.
struct PassSettings {
    std::optional<Camera> camera{};     ///< Left out, the scene's.
    std::optional<Color> background{};  ///< What every colour image starts as. Left out, the scene's.
    bool clear = true;                  ///< False draws over what the target holds.
    Pipeline pipeline{};                ///< Used for everything in the pass, in place of each material's own.
};

/// Collects what is drawn in this frame only. Each call keeps the matrices and materials of that moment.
class Canvas {
public:
    /// Draws every visible object.
    void draw(const Scene& scene);
    /// Draws an object, moved by `matrix` on top of its own `transform`, unless its `visible` is off.
    void draw(const MultiShapeObject& object, const glm::mat4& matrix = glm::mat4{1});
    /// Draws a mesh.
    void draw(const Mesh& mesh, const glm::mat4& matrix = glm::mat4{1}, const Material& material = {});

    /// Draws a mesh `count` times at once. The vertex shader tells the copies apart by `gl_InstanceIndex`.
    void drawInstanced(const Mesh& mesh, std::size_t count, const Material& material,
                       const glm::mat4& matrix = glm::mat4{1});
    /// Runs the material's fragment shader on every pixel, over what was drawn before and under what is drawn after.
    void fullScreen(const Material& material);
    /// Stretches a texture over every pixel in the same way.
    void fullScreen(const Texture& texture);

    /// Starts a pass, and returns the canvas that draws into `target`. Passes run in the order started, the screen
    /// last.
    Canvas& pass(const RenderTarget& target, const PassSettings& settings = {});
    /// Runs the material's compute shader, in order with the passes. The counts are of invocations, and are rounded up
    /// to whole work groups.
    void compute(const Material& material, std::size_t countX, std::size_t countY = 1, std::size_t countZ = 1);

    /// Draws a thin, unlit line.
    void line(const glm::vec3& from, const glm::vec3& to, const glm::vec3& color = glm::vec3{1});
    /// Draws the axes of a matrix: X red, Y green, Z blue.
    void axes(const glm::mat4& matrix = glm::mat4{1}, float length = 1);
    /// Draws the edges of a box, moved by `matrix`.
    void box(const Bounds& bounds, const glm::vec3& color = glm::vec3{1}, const glm::mat4& matrix = glm::mat4{1});

    /// Take it as `Canvas&`: it is valid only during the `draw` hook.
    Canvas(const Canvas&) = delete;
    /// See above.
    Canvas& operator=(const Canvas&) = delete;

private:
    friend struct Internals;
    Canvas(FrameRequests& requests, PassRequest& filled) : requests_(requests), pass_(filled) {}

    FrameRequests& requests_;
    PassRequest& pass_;
};

}  // namespace easel
