#pragma once

#include <easel/maths.h>

#include <array>

namespace easel {

/// The part of the world that a camera sees.
class Frustum {
public:
    /// From the inequalities of clip space: -w <= x <= w, -w <= y <= w and 0 <= z <= w.
    explicit Frustum(const glm::mat4& viewProjection) {
        const glm::mat4 rows = glm::transpose(viewProjection);
        planes_ = {rows[3] + rows[0], rows[3] - rows[0], rows[3] + rows[1],
                   rows[3] - rows[1], rows[2],           rows[3] - rows[2]};
    }

    /// Whether a box lies wholly outside one of the six planes.
    bool excludes(const glm::vec3& center, const glm::vec3& halfSize) const {
        for (const glm::vec4& plane : planes_) {
            const glm::vec3 normal = plane;
            const float inside = glm::dot(normal, center) + glm::dot(glm::abs(normal), halfSize) + plane.w;
            if (inside < -1e-5f * std::abs(plane.w)) return true;  // Rounding must not cull what is just in view.
        }
        return false;
    }

private:
    std::array<glm::vec4, 6> planes_;
};

}  // namespace easel
