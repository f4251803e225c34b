#include "gpu/download.h"

#include "gpu/commands.h"

#include <cstring>

namespace easel::gpu {

void download(Device& device, const Image& image, std::span<std::uint8_t> pixels) {
    const Buffer buffer(device, pixels.size(), VK_BUFFER_USAGE_TRANSFER_DST_BIT, MemoryUse::GpuToCpu, "read-back");
    Submission submission(device);
    VkCommandBuffer commands = submission.begin();
    barrier(commands, image.handle, image.everything(), {anyEarlierUse.stages, anyEarlierUse.access, sampling.layout},
            copyFrom);
    const VkBufferImageCopy copy{.imageSubresource = {image.everything().aspectMask, 0, 0, 1},
                                 .imageExtent = {image.settings.size.width, image.settings.size.height, 1}};
    vkCmdCopyImageToBuffer(commands, image.handle, copyFrom.layout, buffer.handle, 1, &copy);
    barrier(commands, image.handle, image.everything(), copyFrom, sampling);
    barrier(commands, copyInto, cpuRead);
    submission.submit();
    submission.wait();
    buffer.memory.invalidate();
    std::memcpy(pixels.data(), buffer.memory.mapped(), pixels.size());
}

}  // namespace easel::gpu
