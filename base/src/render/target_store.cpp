#include "render/target_store.h"

#include "core/log.h"
#include "gpu/download.h"

#include <cstring>

namespace easel {

VkFormat vulkanFormatOf(PixelFormat format) {
    constexpr VkFormat formats[] = {VK_FORMAT_R8G8B8A8_SRGB, VK_FORMAT_R8G8B8A8_UNORM, VK_FORMAT_R16G16B16A16_SFLOAT,
                                    VK_FORMAT_R32G32B32A32_SFLOAT};
    return formats[static_cast<int>(format)];
}

void TargetStore::startFrame(glm::ivec2 windowSize) {
    windowSize_ = windowSize;
    ++frame_;
    mirrors_.sweep(context_.retirement);
}

VkRenderPass TargetStore::renderPassFor(const gpu::PassFormat& format) {
    gpu::OwnedRenderPass& pass = renderPasses_[format];
    if (!pass) pass = gpu::makeRenderPass(context_.device, format);
    return pass;
}

GpuTarget& TargetStore::get(const std::shared_ptr<TargetState>& target) {
    const RenderTargetSettings& settings = target->settings;
    const glm::uvec2 wanted = settings.size.x > 0
                                  ? settings.size
                                  : glm::max(glm::ivec2(glm::round(glm::vec2(windowSize_) * settings.scale)), 1);
    const VkExtent2D size{wanted.x, wanted.y};
    GpuTarget& mirror = mirrors_[target];
    if (mirror.images.empty() || !gpu::sameSize(mirror.images[0].settings.size, size)) make(mirror, settings, size);
    return mirror;
}

void TargetStore::make(GpuTarget& target, const RenderTargetSettings& settings, VkExtent2D size) {
    gpu::Device& device = context_.device;
    device.checkPictureSize(size);
    context_.retirement.add(target);
    target.birth = frame_;
    constexpr VkImageUsageFlags always =
        VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT;
    for (std::size_t i = 0; i < settings.colors.size(); ++i) {
        target.format.colors[i] = vulkanFormatOf(settings.colors[i]);
        const VkImageUsageFlags storage = settings.colors[i] == PixelFormat::Srgb8 ? 0 : VK_IMAGE_USAGE_STORAGE_BIT;
        target.images.emplace_back(
            device,
            gpu::ImageSettings{size, target.format.colors[i], always | storage | VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT},
            fmt::format("render target, colour {}", i));
    }
    target.format.keepsDepth = true;
    target.format.depth =
        device.firstFormat({VK_FORMAT_D32_SFLOAT, VK_FORMAT_D16_UNORM},
                           VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT | VK_FORMAT_FEATURE_SAMPLED_IMAGE_BIT);
    target.images.emplace_back(
        device, gpu::ImageSettings{size, target.format.depth, always | VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT},
        "render target, depth");
    std::vector<VkImageView> views;
    for (const gpu::Image& image : target.images) {
        context_.uploader.clear(image);
        views.push_back(image.view);
    }
    target.framebuffer = gpu::makeFramebuffer(device, renderPassFor(target.format), views, size);
}

gpu::PassTarget TargetStore::drawInto(const std::shared_ptr<TargetState>& target, bool clear) {
    GpuTarget& mirror = get(target);
    mirror.wasWritten = true;
    gpu::PassFormat format = mirror.format;
    format.clears = clear;
    return {renderPassFor(format), mirror.framebuffer, mirror.images[0].settings.size, format};
}

// Of two targets that swap, one is read a frame before it is first written.
void TargetStore::warnOfUnwritten() {
    if (!mirrors_.any([this](const GpuTarget& target) {
            return target.wasRead && !target.wasWritten && frame_ > target.birth + 1;
        }))
        return;
    warnOnce(
        "a RenderTarget is read, but nothing has drawn into it at its present size, so it is black; draw with "
        "canvas.pass(target)");
}

Image TargetStore::read(const ImageState& pixels) {
    const GpuTarget& target = get(pixels.target);
    if (!target.wasWritten) {
        fail(
            "readBack was given a RenderTarget that nothing has been drawn into yet. A frame runs after its draw hook "
            "has "
            "returned, so read it in the next frame");
    }
    const gpu::Image& source = target.images[pixels.attachment];
    const std::vector<PixelFormat>& colors = pixels.target->settings.colors;
    const bool isDepth = pixels.attachment == colors.size();
    Image image(static_cast<int>(source.settings.size.width), static_cast<int>(source.settings.size.height),
                {0, 0, 0, 0}, isDepth ? PixelFormat::Float32 : colors[pixels.attachment]);
    if (!isDepth) {
        gpu::download(context_.device, source, image.bytes());
        return image;
    }
    const std::size_t width = source.settings.format == VK_FORMAT_D16_UNORM ? 2 : 4;
    std::vector<std::uint8_t> bytes(width * image.width() * image.height());
    gpu::download(context_.device, source, bytes);
    for (int i = 0; i < image.width() * image.height(); ++i) {
        const std::uint8_t* value = &bytes[width * i];
        float depth = static_cast<float>(value[0] | value[1] << 8) / 65535;
        if (width == 4) std::memcpy(&depth, value, width);
        image.setPixel(i % image.width(), i / image.width(), glm::vec3{depth});
    }
    return image;
}

}  // namespace easel
