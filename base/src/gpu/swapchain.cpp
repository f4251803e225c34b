#include "gpu/swapchain.h"

#include "gpu/commands.h"

#include <algorithm>

namespace easel::gpu {
namespace {

// The picture is already encoded, so a plain format takes its bytes as they are.
VkSurfaceFormatKHR chooseFormat(VkPhysicalDevice device, VkSurfaceKHR surface) {
    const auto offered =
        listOf<VkSurfaceFormatKHR>("list the window's formats", vkGetPhysicalDeviceSurfaceFormatsKHR, device, surface);
    if (offered.empty()) check(VK_ERROR_SURFACE_LOST_KHR, "find a format for the window");
    for (const VkFormat format :
         {VK_FORMAT_B8G8R8A8_UNORM, VK_FORMAT_R8G8B8A8_UNORM, VK_FORMAT_B8G8R8A8_SRGB, VK_FORMAT_R8G8B8A8_SRGB}) {
        for (const VkSurfaceFormatKHR& candidate : offered) {
            if (candidate.format == format && candidate.colorSpace == VK_COLOR_SPACE_SRGB_NONLINEAR_KHR)
                return candidate;
        }
    }
    return offered[0];
}

VkExtent2D chooseSize(const VkSurfaceCapabilitiesKHR& surface, VkExtent2D windowSize) {
    if (surface.currentExtent.width != UINT32_MAX) return surface.currentExtent;
    return {std::clamp(windowSize.width, surface.minImageExtent.width, surface.maxImageExtent.width),
            std::clamp(windowSize.height, surface.minImageExtent.height, surface.maxImageExtent.height)};
}

}  // namespace

Swapchain::Swapchain(const Device& device, VkSurfaceKHR surface)
    : device_(device),
      surface_(surface),
      format_(chooseFormat(device.chosen().handle, surface)),
      renderPass_(makeRenderPass(device, {.colors = {format_.format}, .presents = true})) {}

bool Swapchain::encodesSrgb() const {
    return format_.format == VK_FORMAT_B8G8R8A8_SRGB || format_.format == VK_FORMAT_R8G8B8A8_SRGB ||
           format_.format == VK_FORMAT_A8B8G8R8_SRGB_PACK32;
}

bool Swapchain::rebuild(VkExtent2D windowSize) {
    VkSurfaceCapabilitiesKHR surface;
    check(vkGetPhysicalDeviceSurfaceCapabilitiesKHR(device_.chosen().handle, surface_, &surface),
          "ask about the window");
    size_ = chooseSize(surface, windowSize);
    if (size_.width == 0 || size_.height == 0) return false;  // minimised

    device_.waitIdle();
    const std::uint32_t families[] = {device_.chosen().graphicsFamily, device_.chosen().presentFamily};
    const std::uint32_t lowestAlphaMode =
        surface.supportedCompositeAlpha & (~surface.supportedCompositeAlpha + 1);  // opaque, if offered
    const VkSwapchainCreateInfoKHR info{
        .sType = VK_STRUCTURE_TYPE_SWAPCHAIN_CREATE_INFO_KHR,
        .surface = surface_,
        .minImageCount =
            std::min(surface.minImageCount + 1, surface.maxImageCount == 0 ? UINT32_MAX : surface.maxImageCount),
        .imageFormat = format_.format,
        .imageColorSpace = format_.colorSpace,
        .imageExtent = size_,
        .imageArrayLayers = 1,
        .imageUsage = VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT,
        .imageSharingMode = families[0] == families[1] ? VK_SHARING_MODE_EXCLUSIVE : VK_SHARING_MODE_CONCURRENT,
        .queueFamilyIndexCount = countOf(families),
        .pQueueFamilyIndices = families,
        .preTransform = surface.currentTransform,
        .compositeAlpha = static_cast<VkCompositeAlphaFlagBitsKHR>(lowestAlphaMode),
        .presentMode = VK_PRESENT_MODE_FIFO_KHR,
        .clipped = VK_TRUE,
        .oldSwapchain = swapchain_};
    OwnedSwapchain fresh(device_, vkCreateSwapchainKHR, info, "make the window's images");
    images_.clear();
    swapchain_ = std::move(fresh);

    for (VkImage image : listOf<VkImage>("get the window's images", vkGetSwapchainImagesKHR, VkDevice{device_},
                                         VkSwapchainKHR{swapchain_})) {
        OwnedImageView view = makeView(device_, image, format_.format, {VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, 0, 1});
        OwnedFramebuffer framebuffer = makeFramebuffer(device_, renderPass_, {view}, size_);
        images_.push_back({std::move(view), std::move(framebuffer), makeSemaphore(device_)});
    }
    windowSize_ = windowSize;
    stale_ = false;
    return true;
}

std::optional<PassTarget> Swapchain::acquire(VkExtent2D windowSize, VkSemaphore ready) {
    // Wayland never reports a swapchain as out of date, so the size is compared as well.
    stale_ = stale_ || !sameSize(windowSize, windowSize_);
    if (stale_ && !rebuild(windowSize)) return std::nullopt;
    const VkResult result = vkAcquireNextImageKHR(device_, swapchain_, UINT64_MAX, ready, VK_NULL_HANDLE, &current_);
    stale_ = result != VK_SUCCESS;
    if (result == VK_ERROR_OUT_OF_DATE_KHR) return std::nullopt;
    check(result, "get an image of the window");
    return PassTarget{renderPass_, images_[current_].framebuffer, size_};
}

void Swapchain::present() {
    const VkPresentInfoKHR info{.sType = VK_STRUCTURE_TYPE_PRESENT_INFO_KHR,
                                .waitSemaphoreCount = 1,
                                .pWaitSemaphores = images_[current_].drawn.address(),
                                .swapchainCount = 1,
                                .pSwapchains = swapchain_.address(),
                                .pImageIndices = &current_};
    const VkResult result = vkQueuePresentKHR(device_.presentQueue(), &info);
    stale_ = stale_ || result != VK_SUCCESS;
    if (result != VK_ERROR_OUT_OF_DATE_KHR) check(result, "show a frame");
}

}  // namespace easel::gpu
