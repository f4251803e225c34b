#pragma once

#include <easel/easel.h>

/// A triangle's corner, after the projection.
struct Vertex {
    glm::vec2 position{0};  ///< In pixels from the top left.
    float depth = 0.5f;     ///< From 0 at the near plane to 1 at the far one.
    float w = 1;            ///< Its distance from the camera.
    glm::vec3 color{1};
    glm::vec2 uv{0.5f};  ///< For `pattern`.
};

/// A colour and a depth for each pixel.
class Framebuffer {
public:
    /// Every depth starts at 1.
    Framebuffer(glm::ivec2 size, glm::vec3 background)
        : size_(size), colors_(indexOf({0, size.y}), background), depths_(colors_.size(), 1) {}

    glm::ivec2 size() const { return size_; }
    /// To read or to assign to. A pixel outside the picture throws.
    glm::vec3& color(glm::ivec2 pixel) { return colors_[checked(pixel)]; }
    /// The same.
    float& depth(glm::ivec2 pixel) { return depths_[checked(pixel)]; }

private:
    std::size_t indexOf(glm::ivec2 pixel) const { return static_cast<std::size_t>(pixel.y) * size_.x + pixel.x; }
    std::size_t checked(glm::ivec2 pixel) const {
        if (pixel.x >= 0 && pixel.y >= 0 && pixel.x < size_.x && pixel.y < size_.y) return indexOf(pixel);
        throw easel::Error("the pixel (" + std::to_string(pixel.x) + ", " + std::to_string(pixel.y) +
                           ") is outside the picture; clamp the bounding box, and stop before its high corner");
    }

    glm::ivec2 size_;
    std::vector<glm::vec3> colors_;
    std::vector<float> depths_;
};

/// The pixels from `low` up to, but not including, `high`.
struct Box {
    glm::ivec2 low, high;
};

/// The brightness of a chessboard whose squares have side 1.
inline float pattern(glm::vec2 uv) { return (static_cast<int>(uv.x) + static_cast<int>(uv.y)) % 2 == 0 ? 1 : 0.3f; }

/// The pixels that a triangle may touch, in a picture of this size.
Box boundingBox(glm::vec2 a, glm::vec2 b, glm::vec2 c, glm::ivec2 size);

/// The weights of a, b and c that blend to p.
glm::vec3 barycentric(glm::vec2 p, glm::vec2 a, glm::vec2 b, glm::vec2 c);

/// Draws one pixel, unless something nearer is there.
void writePixel(Framebuffer& frame, glm::ivec2 pixel, float depth, glm::vec3 color);

/// From weights on the screen to weights on the surface. `w` holds the three corners' distances.
glm::vec3 perspectiveWeights(glm::vec3 weights, glm::vec3 w);

/// Draws a triangle.
void fillTriangle(Framebuffer& frame, const Vertex& a, const Vertex& b, const Vertex& c);
