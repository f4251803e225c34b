#include "gpu/handles.h"

#include "core/log.h"

namespace easel::gpu {
namespace {

const char* explain(VkResult result) {
    switch (result) {
        case VK_ERROR_OUT_OF_HOST_MEMORY: return "the computer is out of memory; close other programs";
        case VK_ERROR_OUT_OF_DEVICE_MEMORY:
        case VK_ERROR_TOO_MANY_OBJECTS:
            return "the GPU is out of memory; use smaller textures and models, a smaller window, or --msaa 1";
        case VK_ERROR_DEVICE_LOST:
            return "the GPU stopped answering; look for an endless loop in a shader, draw less, or update the driver";
        case VK_ERROR_SURFACE_LOST_KHR: return "the window or its display is gone; start the program again";
        default: return "the driver refused; update it, try another --device, or run with --validate to learn more";
    }
}

}  // namespace

void check(VkResult result, const char* doing) {
    if (result < 0) fail("Vulkan could not {} (VkResult {}): {}", doing, static_cast<int>(result), explain(result));
}

}  // namespace easel::gpu
