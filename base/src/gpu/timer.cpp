#include "gpu/timer.h"

namespace easel::gpu {

void Timer::start(VkCommandBuffer commands) {
    if (device_.chosen().clockBits == 0) return;
    if (!pool_) {
        const VkQueryPoolCreateInfo info{
            .sType = VK_STRUCTURE_TYPE_QUERY_POOL_CREATE_INFO, .queryType = VK_QUERY_TYPE_TIMESTAMP, .queryCount = 2};
        pool_ = {device_, vkCreateQueryPool, info, "make a timer"};
    }
    vkCmdResetQueryPool(commands, pool_, 0, 2);
    vkCmdWriteTimestamp(commands, VK_PIPELINE_STAGE_TOP_OF_PIPE_BIT, pool_, 0);
    started_ = true;
}

void Timer::stop(VkCommandBuffer commands) {
    if (started_) vkCmdWriteTimestamp(commands, VK_PIPELINE_STAGE_BOTTOM_OF_PIPE_BIT, pool_, 1);
}

std::optional<double> Timer::take() {
    std::uint64_t ticks[2] = {};
    if (!std::exchange(started_, false) || vkGetQueryPoolResults(device_, pool_, 0, 2, sizeof ticks, ticks,
                                                                 sizeof ticks[0], VK_QUERY_RESULT_64_BIT) != VK_SUCCESS)
        return std::nullopt;
    const std::uint64_t valid = ~std::uint64_t{0} >> (64 - device_.chosen().clockBits);  // The clock may wrap around.
    return static_cast<double>((ticks[1] - ticks[0]) & valid) * device_.limits().timestampPeriod / 1e6;
}

}  // namespace easel::gpu
