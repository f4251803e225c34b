#pragma once

#include <easel/texture.h>

namespace easel {

struct TargetState;

/// What a render target is like. Each has a depth buffer too.
struct RenderTargetSettings {
    glm::ivec2 size{0};                                   ///< In pixels. (0, 0) follows the window.
    float scale = 1;                                      ///< Of the window's size, while it follows the window.
    std::vector<PixelFormat> colors{PixelFormat::Srgb8};  ///< One for each `out` of the shader: from none to four.
};

/// Images on the GPU that a pass draws into, or a compute shader writes. It is a cheap handle: copies share them.
class RenderTarget {
public:
    /// One picture of the window's size.
    RenderTarget() : RenderTarget(RenderTargetSettings{}) {}
    /// It starts black and transparent, with a depth of 1, and does so again whenever its size changes.
    explicit RenderTarget(const RenderTargetSettings& settings);

    /// One of its colour images, to use like any texture. (0, 0) is its top left.
    Texture color(std::size_t index = 0) const;
    /// Its depth, from 0 at the near plane to 1 at the far one, in the red channel.
    Texture depth() const { return depth_; }

private:
    friend struct Internals;
    std::shared_ptr<TargetState> state_;
    std::vector<Texture> colors_;
    Texture depth_;
};

}  // namespace easel
