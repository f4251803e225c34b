#pragma once

#include <easel/scene.h>

namespace easel {

struct FrameRequests;

/// Collects what is drawn in this frame only. Each call keeps the matrices and materials of that moment.
class Canvas {
public:
    /// Draws every visible object.
    void draw(const Scene& scene);
    /// Draws an object, moved by `matrix` on top of its own `transform`, unless its `visible` is off.
    void draw(const MultiShapeObject& object, const glm::mat4& matrix = glm::mat4{1});
    /// Draws a mesh.
    void draw(const Mesh& mesh, const glm::mat4& matrix = glm::mat4{1}, const Material& material = {});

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
    explicit Canvas(FrameRequests& requests) : requests_(requests) {}

    FrameRequests& requests_;
};

}  // namespace easel
