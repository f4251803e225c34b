#pragma once

#include <easel/maths.h>

#include <vector>

namespace easel {

/// OpenGL's matrix stack. Each call multiplies the top from the right, so the last one acts on a vertex first.
class MatrixStack {
public:
    /// Saves the top, for the matching `popMatrix` to bring back.
    void pushMatrix();
    /// Returns to the matrix of the matching `pushMatrix`, and throws if there was none.
    void popMatrix();
    /// The current matrix; at first, the identity.
    const glm::mat4& topMatrix() const { return top_; }

    /// Makes the top the identity.
    void loadIdentity();
    /// top = top * matrix.
    void multMatrix(const glm::mat4& matrix);
    /// Moves.
    void translate(const glm::vec3& offset);
    /// Turns counter-clockwise, as seen from the tip of `axis`.
    void rotate(float radians, const glm::vec3& axis);
    /// Scales each axis by its own factor.
    void scale(const glm::vec3& factors);
    /// Scales evenly.
    void scale(float factor);

private:
    glm::mat4 top_{1};
    std::vector<glm::mat4> saved_;
};

}  // namespace easel
