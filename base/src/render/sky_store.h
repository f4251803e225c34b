#pragma once

#include "gpu/descriptors.h"
#include "render/texture_store.h"

namespace easel {

/// Skies as cube maps whose levels are blurred for ever rougher surfaces. Each is made when it is first needed.
class SkyStore {
public:
    SkyStore(GpuContext& context, TextureStore& textures) : context_(context), textures_(textures) {}

    /// The cube of a sky's panorama, or of the daylight that stands for none.
    const gpu::Image& get(const Sky& sky);
    /// Something to bind in a frame that reads no sky.
    const gpu::Image& placeholder();
    /// Frees the cubes of panoramas that are gone.
    void sweep() { mirrors_.sweep(context_.retirement); }

private:
    struct Filtered {
        gpu::Image cube;
        std::vector<gpu::OwnedImageView> levels;
        std::vector<gpu::DescriptorSet> sets;
        std::uint64_t version = 0;
    };
    gpu::Image makeCube(std::uint32_t side, std::uint32_t levels, VkImageUsageFlags usage) const;
    const gpu::Image& daylight();
    void makePipeline();
    void prefilter(const Texture& panorama, Filtered& filtered);

    GpuContext& context_;
    TextureStore& textures_;
    gpu::Image daylight_, placeholder_;
    gpu::SetLayout setLayout_;
    gpu::OwnedPipelineLayout layout_;
    gpu::OwnedPipeline pipeline_;
    Mirrors<ImageState, Filtered> mirrors_;
};

/// A sky's panorama as it is to be sampled. None, with a message, if it is a cube map or a render target.
Texture panoramaOf(const Sky& sky);

}  // namespace easel
