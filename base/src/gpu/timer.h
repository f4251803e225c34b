#pragma once

#include "gpu/device.h"

namespace easel::gpu {

/// Measures how long the GPU works on one command buffer.
class Timer {
public:
    explicit Timer(const Device& device) : device_(device) {}

    /// Call it first in the buffer. It does nothing on a queue that has no clock.
    void start(VkCommandBuffer commands);
    /// Call it last.
    void stop(VkCommandBuffer commands);
    /// The milliseconds between the two, once, after the buffer has finished.
    std::optional<double> take();

private:
    const Device& device_;
    Owned<VkQueryPool, vkDestroyQueryPool> pool_;
    bool started_ = false;
};

}  // namespace easel::gpu
