// Faces of any number of corners, as modelling programs keep them, before they become a mesh.
#pragma once

#include <easel/maths.h>

#include <cstdint>
#include <span>
#include <vector>

namespace easel {

/// A face's corner: an index into each array of `Polygons`, or `absent`.
struct Corner {
    static constexpr std::int32_t absent = -1;
    std::int32_t position;
    std::int32_t texCoord;
    std::int32_t normal;
};

/// Which faces share their normals where they meet. Any positive number is a smoothing group.
enum Smoothing : std::int32_t {
    SmoothByAngle = -1,  ///< Those that meet at a gentle angle.
    Flat = 0,            ///< None.
};

/// Faces whose corners index positions, texture coordinates and normals separately.
struct Polygons {
    std::vector<glm::vec3> positions;
    std::vector<Color> colors;  ///< One per position, or none.
    std::vector<glm::vec2> texCoords;
    std::vector<glm::vec3> normals;
    std::vector<Corner> corners;
    std::vector<std::uint32_t> faceStarts{0};  ///< Where each face's corners start, and lastly where they all end.

    std::size_t faceCount() const { return faceStarts.size() - 1; }
    std::span<const Corner> face(std::size_t index) const {
        return {corners.data() + faceStarts[index], corners.data() + faceStarts[index + 1]};
    }
};

/// Perpendicular to a polygon, concave or not, and twice as long as its area. `point(i)` gives corner i.
template <class Point>
glm::dvec3 areaVector(std::size_t count, const Point& point) {
    glm::dvec3 sum{0};
    const glm::dvec3 origin = point(0);
    for (std::size_t i = 2; i < count; ++i) {
        sum += glm::cross(glm::dvec3(point(i - 1)) - origin, glm::dvec3(point(i)) - origin);
    }
    return sum;
}

}  // namespace easel
