#pragma once

#include "render/gpu_context.h"
#include "render/mirrors.h"
#include "scene/internals.h"

namespace easel {

/// What a descriptor needs to read a texture.
struct BoundTexture {
    VkImageView view = VK_NULL_HANDLE;
    VkSampler sampler = VK_NULL_HANDLE;
    std::uint64_t serial = 0;  ///< Tells images apart, since a driver may reuse the handle of one that is gone.

    bool operator==(const BoundTexture&) const = default;
};

/// Uploads images when they are first drawn, and again when they change.
class TextureStore {
public:
    explicit TextureStore(GpuContext& context) : context_(context) {}

    /// The up-to-date copy of a texture; white if there is none. Colours are decoded from sRGB, other data is not.
    BoundTexture get(const Texture& texture, bool isColor);
    /// Frees the copies of images that are gone.
    void sweep() { mirrors_.sweep(context_.retirement); }

private:
    struct Copy {
        gpu::Image image;
        std::uint64_t version = 0;
        std::uint64_t serial = 0;
    };

    void upload(const Image& image, const std::string& name, bool isColor, Copy& copy);

    GpuContext& context_;
    Texture white_{Image(1, 1, Color{})};
    Mirrors<ImageState, std::array<Copy, 2>> mirrors_;  // as data, and as colour
    std::uint64_t lastSerial_ = 0;
};

}  // namespace easel
