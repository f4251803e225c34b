#pragma once

#include "render/shader_data.h"

namespace easel {

/// The side of one light's shadow map. Four fit in the smallest image that Vulkan promises.
constexpr int shadowSide = 2048;

/// A pass's shadow maps: what each casting light sees, with a camera that is fitted to it. It needs no GPU.
class ShadowPlan {
public:
    /// Plans them. There are none unless a light asks, and `layer` is one that shows light.
    void build(const FrameRequests& requests, const PassRequest& pass, Layer layer);

    /// How many maps there are.
    std::size_t size() const { return size_; }
    /// What to draw into one of them.
    const PassRequest& pass(std::size_t map) const { return maps_[map].pass; }
    /// Where a map lies in the image that all share.
    static glm::ivec2 cornerOf(std::size_t map) { return shadowSide * glm::ivec2(map % 2, map / 2); }
    /// The least size of that image.
    glm::ivec2 imageSize() const { return shadowSide * glm::ivec2(size_ > 1 ? 2 : 1, size_ > 2 ? 2 : 1); }
    /// Tells the pass's shaders of the maps, which are in an image of that size.
    void addTo(PassData& data, glm::vec2 imageSize) const;

private:
    struct Map {
        PassRequest pass;
        std::size_t light = 0;
        float texel = 0;
    };
    std::array<Map, maxShadows> maps_;
    std::size_t size_ = 0;
};

}  // namespace easel
