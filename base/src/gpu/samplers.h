#pragma once

#include "gpu/device.h"

#include <compare>
#include <map>

namespace easel::gpu {

/// All that tells one sampler from another.
struct SamplerKey {
    VkFilter magnify = VK_FILTER_NEAREST;
    VkFilter minify = VK_FILTER_NEAREST;
    VkSamplerAddressMode wrapU = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE;
    VkSamplerAddressMode wrapV = VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE;
    bool mipmaps = false;
    bool comparesDepth = false;

    auto operator<=>(const SamplerKey&) const = default;
};

/// One sampler of each kind, shared by all textures: a device may allow only 4,000.
class Samplers {
public:
    explicit Samplers(const Device& device) : device_(device) {}

    /// The sampler of that kind, made on first use.
    VkSampler get(const SamplerKey& key);

    bool allowsAnisotropy = true;  ///< Set it before the first is made.

private:
    const Device& device_;
    std::map<SamplerKey, OwnedSampler> samplers_;
};

}  // namespace easel::gpu
