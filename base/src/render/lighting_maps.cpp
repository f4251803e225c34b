#include "render/lighting_maps.h"

namespace easel {

void LightingMaps::reserveShadows(glm::ivec2 size) {
    if (glm::any(glm::greaterThan(size, shadowSize()))) shadows_ = RenderTarget({.size = size, .colors = {}});
}

BoundTexture LightingMaps::bind(const RenderTarget& target) {
    targets_.get(Internals::state(target)).wasWritten = true;  // Cleared, it already says that there is no shadow.
    return textures_.get(target.depth(), Reading::DepthComparison);
}

void LightingMaps::prepare(const Sky* sky) {
    const gpu::Image& cube = sky ? skies_.get(*sky) : skies_.placeholder();
    const gpu::SamplerKey smooth{.magnify = VK_FILTER_LINEAR, .minify = VK_FILTER_LINEAR, .mipmaps = true};
    images_ = {{cube.view, context_.samplers.get(smooth), cube.serial},
               bind(shadows_),
               bind(noShadows_),
               cube.settings.levels};
}

}  // namespace easel
