#include "core/log.h"
#include "scene/internals.h"
#include "scene/limits.h"

namespace easel {
namespace {

Texture textureOf(const std::shared_ptr<TargetState>& target, std::size_t attachment, const std::string& name) {
    const auto pixels = std::make_shared<ImageState>();
    pixels->name = name;
    pixels->target = target;
    pixels->attachment = attachment;
    return Internals::makeTexture(pixels, {.wrapU = Wrap::Clamp, .wrapV = Wrap::Clamp, .mipmaps = false});
}

}  // namespace

RenderTarget::RenderTarget(const RenderTargetSettings& settings)
    : state_(std::make_shared<TargetState>(TargetState{settings})) {
    const glm::ivec2 size = settings.size;
    if (size != glm::ivec2{0} && (std::min(size.x, size.y) < 1 || std::max(size.x, size.y) > limits::imageSide)) {
        fail("a RenderTarget cannot be {} x {}; give sides from 1 to {}, or no size to follow the window", size.x,
             size.y, limits::imageSide);
    }
    if (!(settings.scale > 0 && settings.scale <= 8))
        fail("a RenderTarget cannot have the scale {}; give one above 0, up to 8", settings.scale);
    if (settings.colors.size() > 4)
        fail("a RenderTarget cannot have {} colours; 4 is what every GPU can do", settings.colors.size());
    for (std::size_t i = 0; i < settings.colors.size(); ++i)
        colors_.push_back(textureOf(state_, i, fmt::format("RenderTarget::color({})", i)));
    depth_ = textureOf(state_, colors_.size(), "RenderTarget::depth()");
}

Texture RenderTarget::color(std::size_t index) const {
    if (index < colors_.size()) return colors_[index];
    fail("a RenderTarget has no color({}): it has {}, counted from 0; add a format to its .colors", index,
         colors_.size());
}

}  // namespace easel
