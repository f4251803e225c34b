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
        const glm::vec4 planes[] = {rows[3] + rows[0], rows[3] - rows[0], rows[3] + rows[1],
                                    rows[3] - rows[1], rows[2],           rows[3] - rows[2]};
        for (std::size_t i = 0; i < 6; ++i) {
            x_[i] = planes[i].x;
            y_[i] = planes[i].y;
            z_[i] = planes[i].z;
            w_[i] = planes[i].w + 1e-5f * std::abs(planes[i].w);  // Rounding must not cull what is just in view.
        }
    }

    /// Whether a box lies wholly outside one of the six planes.
    bool excludes(const glm::vec3& center, const glm::vec3& half) const {
        int outside = 0;
        for (std::size_t i = 0; i < x_.size(); ++i) {
            const float reach = std::abs(x_[i]) * half.x + std::abs(y_[i]) * half.y + std::abs(z_[i]) * half.z;
            outside += x_[i] * center.x + y_[i] * center.y + z_[i] * center.z + w_[i] + reach < 0 ? 1 : 0;
        }
        return outside > 0;
    }

private:
    // Side by side and filled up to eight, so that the compiler can test four planes at a time.
    std::array<float, 8> x_{}, y_{}, z_{}, w_{};
};

}  // namespace easel
