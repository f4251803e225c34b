#pragma once

#include "render/target_store.h"

namespace easel {

/// What a descriptor needs to read a texture.
struct BoundTexture {
    VkImageView view = VK_NULL_HANDLE;
    VkSampler sampler = VK_NULL_HANDLE;
    std::uint64_t serial = 0;  ///< Tells images apart, since a driver may reuse the handle of one that is gone.

    bool operator==(const BoundTexture&) const = default;
};

/// How a texture's values reach the shader.
enum class Reading {
    Data,
    Color,
    DepthComparison,
    Preview,  ///< As a colour, for the inspector. It does not count as the program's reading a render target.
};

/// Uploads images when they are first drawn, and again when they change.
class TextureStore {
public:
    TextureStore(GpuContext& context, TargetStore& targets) : context_(context), targets_(targets) {}

    /// The up-to-date copy of a texture; white if there is none. Only as a colour is an sRGB image decoded.
    BoundTexture get(const Texture& texture, Reading reading);
    /// Frees the copies of images that are gone.
    void sweep() { mirrors_.sweep(context_.retirement); }

private:
    struct Copy {
        gpu::Image image;
        std::uint64_t version = 0;
    };

    const gpu::Image& imageOf(const std::shared_ptr<ImageState>& pixels, Reading reading);
    void upload(std::span<const Image* const> faces, const std::string& name, bool isColor, Copy& copy);

    GpuContext& context_;
    TargetStore& targets_;
    Texture white_{Image(1, 1, Color{})};
    Mirrors<ImageState, std::array<Copy, 2>> mirrors_;  // as data, and as colour
};

}  // namespace easel
