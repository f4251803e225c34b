#include "render/texture_store.h"

#include "core/log.h"
#include "scene/shrink.h"

#include <bit>

namespace easel {
namespace {

gpu::SamplerKey samplerFor(const TextureSettings& settings, bool canFilter, bool comparesDepth) {
    const auto filter = [canFilter](Filter mode) {
        return mode == Filter::Linear && canFilter ? VK_FILTER_LINEAR : VK_FILTER_NEAREST;
    };
    const auto wrap = [](Wrap mode) {
        if (mode == Wrap::Clamp) return VK_SAMPLER_ADDRESS_MODE_CLAMP_TO_EDGE;
        return mode == Wrap::Mirror ? VK_SAMPLER_ADDRESS_MODE_MIRRORED_REPEAT : VK_SAMPLER_ADDRESS_MODE_REPEAT;
    };
    return {filter(settings.magnify), filter(settings.minify),       wrap(settings.wrapU),
            wrap(settings.wrapV),     settings.mipmaps && canFilter, comparesDepth};
}

}  // namespace

BoundTexture TextureStore::get(const Texture& texture, Reading reading) {
    if (!texture) return get(white_, Reading::Data);
    const TextureState& state = *Internals::state(texture);
    const gpu::Image& image = imageOf(state.pixels, reading);
    return {image.view,
            context_.samplers.get(samplerFor(state.settings, image.canFilter, reading == Reading::DepthComparison)),
            image.serial};
}

const gpu::Image& TextureStore::imageOf(const std::shared_ptr<ImageState>& pixels, Reading reading) {
    const bool isColor = reading == Reading::Color || reading == Reading::Preview;
    if (pixels->target) {
        GpuTarget& target = targets_.get(pixels->target);
        if (reading != Reading::Preview) target.wasRead = true;
        return target.images[pixels->attachment];
    }
    Copy& copy = mirrors_[pixels][isColor ? 1 : 0];
    if (copy.version == pixels->decoded().version) return copy.image;
    std::array<const Image*, 6> faces{&pixels->image};
    for (std::size_t i = 0; i < pixels->otherFaces.size(); ++i) faces[i + 1] = &pixels->otherFaces[i];
    upload({faces.data(), 1 + pixels->otherFaces.size()}, pixels->name, isColor, copy);
    copy.version = pixels->version;
    return copy.image;
}

void TextureStore::upload(std::span<const Image* const> faces, const std::string& name, bool isColor, Copy& copy) {
    const Image& image = *faces[0];
    const VkExtent2D size{static_cast<std::uint32_t>(image.width()), static_cast<std::uint32_t>(image.height())};
    const std::uint32_t most = faces.size() > 1 ? context_.device.limits().maxImageDimensionCube
                                                : context_.device.limits().maxImageDimension2D;
    if (std::max(size.width, size.height) > most) {
        warnOnce(
            "the texture \"{}\" is {} x {} pixels, but this GPU takes {} a side, so it was scaled down; save it "
            "smaller",
            name, size.width, size.height, most);
        std::array<Image, 6> smaller;
        std::array<const Image*, 6> pointers{};
        for (std::size_t i = 0; i < faces.size(); ++i)
            pointers[i] =
                &(smaller[i] = shrinkToFit(faces[i]->converted(PixelFormat::Srgb8), static_cast<int>(most), isColor));
        return upload({pointers.data(), faces.size()}, name, isColor, copy);
    }
    const VkFormat format =
        vulkanFormatOf(image.format() == PixelFormat::Srgb8 && !isColor ? PixelFormat::Unorm8 : image.format());
    if (!gpu::sameSize(size, copy.image.settings.size) || format != copy.image.settings.format) {
        if (copy.image.handle) context_.retirement.add(copy.image);
        const bool canShrink = context_.device.formatCan(format, VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT);
        const gpu::ImageSettings settings{
            .size = size,
            .format = format,
            .usage = VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT,
            .levels = canShrink ? static_cast<std::uint32_t>(std::bit_width(std::max(size.width, size.height))) : 1,
            .layers = gpu::countOf(faces)};
        copy.image = {context_.device, settings, name};
    }
    std::array<std::span<const std::uint8_t>, 6> layers;
    for (std::size_t i = 0; i < faces.size(); ++i) layers[i] = faces[i]->bytes();
    context_.uploader.upload(copy.image, {layers.data(), faces.size()});
}

}  // namespace easel
