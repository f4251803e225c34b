#include "render/texture_store.h"

#include "core/log.h"
#include "scene/shrink.h"

#include <bit>

namespace easel {
namespace {

gpu::SamplerKey samplerFor(const TextureSettings& settings) {
    const auto filter = [](Filter mode) { return mode == Filter::Nearest ? VK_FILTER_NEAREST : VK_FILTER_LINEAR; };
    const auto wrap = [](Wrap mode) {
        if (mode == Wrap::Clamp) return VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE;
        return mode == Wrap::Mirror ? VK_SAMPLER_ADDRESS_MODE_MIRRORED_REPEAT : VK_SAMPLER_ADDRESS_MODE_REPEAT;
    };
    return {filter(settings.magnify), filter(settings.minify), wrap(settings.wrapU), wrap(settings.wrapV),
            settings.mipmaps};
}

}  // namespace

BoundTexture TextureStore::get(const Texture& texture, bool isColor) {
    if (!texture) return get(white_, false);
    const TextureState& state = *Internals::state(texture);
    const ImageState& pixels = *state.pixels;
    Copy& copy = mirrors_[state.pixels][isColor ? 1 : 0];
    if (copy.version != pixels.version) upload(pixels.image, pixels.name, isColor, copy);
    copy.version = pixels.version;
    return {copy.image.view, context_.samplers.get(samplerFor(state.settings)), copy.serial};
}

void TextureStore::upload(const Image& image, const std::string& name, bool isColor, Copy& copy) {
    const VkExtent2D size{static_cast<std::uint32_t>(image.width()), static_cast<std::uint32_t>(image.height())};
    if (const std::uint32_t most = context_.device.limits().maxImageDimension2D;
        std::max(size.width, size.height) > most) {
        warnOnce(
            "the texture \"{}\" is {} x {} pixels, but this GPU takes {} a side, so it was scaled down; save it "
            "smaller",
            name, size.width, size.height, most);
        return upload(shrinkToFit(image, static_cast<int>(most), isColor), name, isColor, copy);
    }
    if (!gpu::sameSize(size, copy.image.settings.size)) {
        if (copy.image.handle) context_.retirement.add(copy.image);
        const gpu::ImageSettings settings{
            .size = size,
            .format = isColor ? VK_FORMAT_R8G8B8A8_SRGB : VK_FORMAT_R8G8B8A8_UNORM,
            .usage = VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT,
            .levels = static_cast<std::uint32_t>(std::bit_width(std::max(size.width, size.height)))};
        copy.image = {context_.device, settings, name};
        copy.serial = ++lastSerial_;
    }
    context_.uploader.upload(copy.image, image.bytes());
}

}  // namespace easel
