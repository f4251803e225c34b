#include "gpu/resources.h"

#include <atomic>

namespace easel::gpu {

Buffer::Buffer(Device& device, VkDeviceSize bytes, VkBufferUsageFlags usage, MemoryUse use, const std::string& name)
    : size(bytes) {
    const VkBufferCreateInfo info{.sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO, .size = bytes, .usage = usage};
    handle = {device, vkCreateBuffer, info, "make a buffer"};
    VkMemoryRequirements needs;
    vkGetBufferMemoryRequirements(device, handle, &needs);
    memory = device.memory().allocate(needs, use, false);
    check(vkBindBufferMemory(device, handle, memory.memory(), memory.offset()), "give a buffer its memory");
    device.setName(VK_OBJECT_TYPE_BUFFER, handle, name);
}

Image::Image(Device& device, const ImageSettings& wanted, const std::string& name) : settings(wanted) {
    static std::atomic<std::uint64_t> lastSerial = 0;
    serial = ++lastSerial;
    canFilter = device.formatCan(settings.format, VK_FORMAT_FEATURE_SAMPLED_IMAGE_FILTER_LINEAR_BIT);
    const VkImageCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO,
        .flags = settings.flags | (settings.layers == 6 ? VK_IMAGE_CREATE_CUBE_COMPATIBLE_BIT : 0),
        .imageType = VK_IMAGE_TYPE_2D,
        .format = settings.format,
        .extent = {settings.size.width, settings.size.height, 1},
        .mipLevels = settings.levels,
        .arrayLayers = settings.layers,
        .samples = settings.samples,
        .usage = settings.usage};
    handle = {device, vkCreateImage, info, "make an image"};
    VkMemoryRequirements needs;
    vkGetImageMemoryRequirements(device, handle, &needs);
    memory = device.memory().allocate(needs, MemoryUse::GpuOnly, true);
    check(vkBindImageMemory(device, handle, memory.memory(), memory.offset()), "give an image its memory");
    view = makeView(device, handle, settings.format, everything());
    device.setName(VK_OBJECT_TYPE_IMAGE, handle, name);
}

VkImageSubresourceRange Image::everything() const {
    const bool isDepth = (settings.usage & VK_IMAGE_USAGE_DEPTH_STENCIL_ATTACHMENT_BIT) != 0;
    VkImageAspectFlags aspects = isDepth ? VK_IMAGE_ASPECT_DEPTH_BIT : VK_IMAGE_ASPECT_COLOR_BIT;
    if (hasStencil(settings.format)) aspects |= VK_IMAGE_ASPECT_STENCIL_BIT;
    return {aspects, 0, settings.levels, 0, settings.layers};
}

OwnedImageView makeView(VkDevice device, VkImage image, VkFormat format, const VkImageSubresourceRange& range) {
    const VkImageViewCreateInfo info{
        .sType = VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO,
        .image = image,
        .viewType = range.layerCount == 6 ? VK_IMAGE_VIEW_TYPE_CUBE : VK_IMAGE_VIEW_TYPE_2D,
        .format = format,
        .subresourceRange = range};
    return {device, vkCreateImageView, info, "make an image view"};
}

}  // namespace easel::gpu
