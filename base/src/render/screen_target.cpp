#include "render/screen_target.h"

#include "core/log.h"
#include "gpu/download.h"

#include <algorithm>
#include <bit>

namespace easel {
namespace {

VkSampleCountFlagBits chooseSamples(const gpu::Device& device, std::uint32_t wanted) {
    const VkSampleCountFlags offered =
        device.limits().framebufferColorSampleCounts & device.limits().framebufferDepthSampleCounts;
    std::uint32_t chosen = std::min(wanted, std::bit_floor(offered));
    while ((offered & chosen) == 0) chosen *= 2;
    if (chosen != wanted) warnOnce("{} cannot do --msaa {}, so {} is used", device.chosen().name, wanted, chosen);
    return static_cast<VkSampleCountFlagBits>(chosen);
}

}  // namespace

ScreenTarget::ScreenTarget(GpuContext& context, int samples)
    : context_(context),
      format_{.colors = {VK_FORMAT_R8G8B8A8_SRGB},
              .depth =
                  context.device.firstFormat({VK_FORMAT_D32_SFLOAT, VK_FORMAT_X8_D24_UNORM_PACK32, VK_FORMAT_D16_UNORM},
                                             VK_FORMAT_FEATURE_DEPTH_STENCIL_ATTACHMENT_BIT),
              .samples = chooseSamples(context.device, samples)},
      renderPass_(gpu::makeRenderPass(context.device, format_)) {}

bool ScreenTarget::resize(VkExtent2D size) {
    if (gpu::sameSize(size, images_.color.settings.size)) return false;
    gpu::Device& device = context_.device;
    device.checkPictureSize(size);
    context_.retirement.add(images_);
    constexpr VkImageUsageFlags drawn = VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT,
                                brief = VK_IMAGE_USAGE_TRANSIENT_ATTACHMENT_BIT;
    images_.color = {device,
                     {.size = size,
                      .format = format_.colors[0],
                      .usage = drawn | VK_IMAGE_USAGE_SAMPLED_BIT | VK_IMAGE_USAGE_TRANSFER_SRC_BIT,
                      .flags = VK_IMAGE_CREATE_MUTABLE_FORMAT_BIT},
                     "picture"};
    images_.bytesView =
        gpu::makeView(device, images_.color.handle, VK_FORMAT_R8G8B8A8_UNORM, images_.color.everything());
    images_.depth = {device,
                     {size, format_.depth, VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT | brief, 1, format_.samples},
                     "depth"};
    std::vector<VkImageView> views{images_.color.view, images_.depth.view};
    if (format_.samples != VK_SAMPLE_COUNT_1_BIT) {
        images_.multisampled = {
            device, {size, format_.colors[0], drawn | brief, 1, format_.samples}, "multisampled picture"};
        views = {images_.multisampled.view, images_.depth.view, images_.color.view};
    }
    images_.framebuffer = gpu::makeFramebuffer(device, renderPass_, views, size);
    return true;
}

glm::ivec3 ScreenTarget::read(glm::ivec2 pixel) const {
    std::uint8_t bytes[4] = {};
    gpu::download(context_.device, images_.color, bytes, {VkRect2D{{pixel.x, pixel.y}, {1, 1}}});
    return {bytes[0], bytes[1], bytes[2]};
}

Image ScreenTarget::read() const {
    const VkExtent2D size = images_.color.settings.size;
    Image image(static_cast<int>(size.width), static_cast<int>(size.height), {0, 0, 0, 0});
    gpu::download(context_.device, images_.color, image.bytes());
    // A window ignores the alpha that a shader writes, and so should a screenshot.
    for (std::size_t at = 3; at < image.bytes().size(); at += 4) image.bytes()[at] = 255;
    return image;
}

}  // namespace easel
