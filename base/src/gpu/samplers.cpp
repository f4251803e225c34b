#include "gpu/samplers.h"

#include <algorithm>

namespace easel::gpu {

VkSampler Samplers::get(const SamplerKey& key) {
    OwnedSampler& sampler = samplers_[key];
    if (sampler) return sampler;
    const bool smooth = key.mipmaps && key.minify == VK_FILTER_LINEAR && key.magnify == VK_FILTER_LINEAR;
    // CPU drivers make the pictures that are graded, and lavapipe's anisotropic filter blurs even a magnified texture.
    const bool anisotropic = smooth && allowsAnisotropy && device_.features().samplerAnisotropy &&
                             device_.chosen().type != VK_PHYSICAL_DEVICE_TYPE_CPU;
    const VkSamplerCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO,
        .magFilter = key.magnify,
        .minFilter = key.minify,
        .mipmapMode = key.mipmaps ? VK_SAMPLER_MIPMAP_MODE_LINEAR : VK_SAMPLER_MIPMAP_MODE_NEAREST,
        .addressModeU = key.wrapU,
        .addressModeV = key.wrapV,
        .addressModeW = key.wrapU,
        .anisotropyEnable = anisotropic ? VK_TRUE : VK_FALSE,
        .maxAnisotropy = std::min(8.0f, device_.limits().maxSamplerAnisotropy),
        .compareEnable = key.comparesDepth ? VK_TRUE : VK_FALSE,
        .compareOp = VK_COMPARE_OP_LESS_OR_EQUAL,
        .maxLod = key.mipmaps ? VK_LOD_CLAMP_NONE : 0.25f};  // With 0, the minification filter would never be used.
    sampler = {device_, vkCreateSampler, info, "make a sampler"};
    return sampler;
}

}  // namespace easel::gpu
