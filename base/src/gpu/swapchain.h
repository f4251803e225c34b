#pragma once

#include "gpu/device.h"
#include "gpu/render_passes.h"

namespace easel::gpu {

/// The images that a window shows. It makes new ones whenever the window's size changes.
class Swapchain {
public:
    Swapchain(const Device& device, VkSurfaceKHR surface);

    /// The pass that draws into the images.
    VkRenderPass renderPass() const { return renderPass_; }
    /// Whether the images encode what is written to them as sRGB.
    bool encodesSrgb() const;

    /// The image to draw next, which may be used once `ready` is signalled. Nothing if the window has none just now.
    std::optional<PassTarget> acquire(VkExtent2D windowSize, VkSemaphore ready);
    /// The semaphore to signal when that image has been drawn.
    VkSemaphore drawn() const { return images_[current_].drawn; }
    /// Shows it.
    void present();

private:
    struct SwapImage {
        OwnedImageView view;
        OwnedFramebuffer framebuffer;
        OwnedSemaphore drawn;  // per image, not per frame: only getting the image again proves that it is free
    };

    bool rebuild(VkExtent2D windowSize);

    const Device& device_;
    VkSurfaceKHR surface_;
    VkSurfaceFormatKHR format_;
    OwnedRenderPass renderPass_;
    OwnedSwapchain swapchain_;
    std::vector<SwapImage> images_;
    VkExtent2D windowSize_{}, size_{};
    std::uint32_t current_ = 0;
    bool stale_ = true;
};

}  // namespace easel::gpu
