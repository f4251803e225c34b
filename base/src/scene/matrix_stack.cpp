#include <easel/matrix_stack.h>

#include "core/log.h"

namespace easel {

void MatrixStack::pushMatrix() { saved_.push_back(top_); }

void MatrixStack::popMatrix() {
    if (saved_.empty())
        fail("popMatrix was called on an empty MatrixStack; each popMatrix needs a pushMatrix before it");
    top_ = saved_.back();
    saved_.pop_back();
}

void MatrixStack::loadIdentity() { top_ = glm::mat4{1}; }

void MatrixStack::multMatrix(const glm::mat4& matrix) { top_ *= matrix; }

void MatrixStack::translate(const glm::vec3& offset) { top_ = glm::translate(top_, offset); }

void MatrixStack::rotate(float radians, const glm::vec3& axis) { top_ = glm::rotate(top_, radians, axis); }

void MatrixStack::scale(const glm::vec3& factors) { top_ = glm::scale(top_, factors); }

void MatrixStack::scale(float factor) { scale(glm::vec3{factor}); }

}  // namespace easel
