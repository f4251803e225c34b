#include "gpu/download.h"

#include "gpu/commands.h"

#include <cstring>

namespace easel::gpu {

namespace {

template <class Copy>
void downloadWith(Device& device, std::span<std::uint8_t> bytes, const Copy& copyTo) {
    const Buffer buffer(device, bytes.size(), VK_BUFFER_USAGE_TRANSFER_DST_BIT, MemoryUse::GpuToCpu, "read-back");
    Submission submission(device);
    copyTo(submission.begin(), buffer.handle);
    barrier(submission.commands(), copyInto, cpuRead);
    submission.submit();
    submission.wait();
    buffer.memory.invalidate();
    std::memcpy(bytes.data(), buffer.memory.mapped(), bytes.size());
}

}  // namespace

void download(Device& device, const Image& image, std::span<std::uint8_t> pixels, const ImagePart& part) {
    const VkRect2D area = part.area.value_or(VkRect2D{{0, 0}, image.settings.size});
    const VkImageAspectFlags aspect = part.aspect != 0 ? part.aspect : image.everything().aspectMask;
    downloadWith(device, pixels, [&](VkCommandBuffer commands, VkBuffer target) {
        barrier(commands, image.handle, image.everything(), earlierSampledUse, copyFrom);
        const VkBufferImageCopy copy{.imageSubresource = {aspect, 0, 0, 1},
                                     .imageOffset = {area.offset.x, area.offset.y, 0},
                                     .imageExtent = {area.extent.width, area.extent.height, 1}};
        vkCmdCopyImageToBuffer(commands, image.handle, copyFrom.layout, target, 1, &copy);
        barrier(commands, image.handle, image.everything(), copyFrom, sampling);
    });
}

void download(Device& device, const Buffer& source, std::span<std::uint8_t> bytes) {
    downloadWith(device, bytes, [&](VkCommandBuffer commands, VkBuffer target) {
        barrier(commands, anyEarlierUse, copyFrom);
        const VkBufferCopy copy{0, 0, bytes.size()};
        vkCmdCopyBuffer(commands, source.handle, target, 1, &copy);
    });
}

}  // namespace easel::gpu
