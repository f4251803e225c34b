#pragma once

#include "gpu/device.h"

#include <filesystem>

namespace easel::gpu {

/// The driver's compiled pipelines, kept on disk between runs. It only saves time: a file that is damaged, missing or
/// cannot be written is ignored.
class PipelineCache {
public:
    /// Reads this device's file from the user's cache folder.
    explicit PipelineCache(const Device& device);
    /// Writes it back if it has changed.
    ~PipelineCache();

    operator VkPipelineCache() const { return cache_; }

private:
    std::string read() const;
    void write() const;

    VkDevice device_;
    std::filesystem::path file_;
    std::string loaded_;
    OwnedPipelineCache cache_;
};

}  // namespace easel::gpu
