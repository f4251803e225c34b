#include "gpu/pipeline_cache.h"

#include "core/files.h"
#include "core/log.h"
#include "core/platform.h"

namespace easel::gpu {
namespace {

constexpr std::size_t checksumLength = 16;
constexpr std::size_t largestKept = 64 << 20;  // Every edit of a shader adds to it; past this it starts afresh.

// Some drivers crash on damaged data, so they never see any. This is FNV-1a.
std::string checksumOf(std::string_view bytes) {
    std::uint64_t hash = 0xCBF29CE484222325;
    for (const char byte : bytes) hash = (hash ^ static_cast<unsigned char>(byte)) * 0x100000001B3;
    return fmt::format("{:016x}", hash);
}

std::filesystem::path fileFor(const VkPhysicalDeviceProperties& device) {
    const std::filesystem::path folder = platform::cacheFolder();
    const std::string_view uuid(reinterpret_cast<const char*>(device.pipelineCacheUUID), VK_UUID_SIZE);
    const std::string name = fmt::format("pipelines-{:x}-{:x}-{:x}-{}.bin", device.vendorID, device.deviceID,
                                         device.driverVersion, checksumOf(uuid));
    return folder.empty() ? folder : folder / "easel" / name;
}

}  // namespace

PipelineCache::PipelineCache(const Device& device)
    : device_(device), file_(fileFor(device.properties())), loaded_(read()) {
    const VkPipelineCacheCreateInfo info{.sType = VK_STRUCTURE_TYPE_PIPELINE_CACHE_CREATE_INFO,
                                         .initialDataSize = loaded_.size(),
                                         .pInitialData = loaded_.data()};
    VkPipelineCache cache = VK_NULL_HANDLE;
    if (vkCreatePipelineCache(device, &info, nullptr, &cache) == VK_SUCCESS) cache_ = {device, cache};
}

PipelineCache::~PipelineCache() {
    try {
        write();
    } catch (const std::exception&) {
        return;  // The next start is a little slower; that is all.
    }
}

std::string PipelineCache::read() const {
    try {
        const Bytes file = Bytes::read(file_);
        if (file.size() <= checksumLength || file.size() > largestKept) return {};
        const std::string_view data = file.view().substr(checksumLength);
        return file.view().starts_with(checksumOf(data)) ? std::string(data) : std::string();
    } catch (const Error&) {
        return {};
    }
}

void PipelineCache::write() const {
    std::size_t size = 0;
    if (!cache_ || file_.empty() || vkGetPipelineCacheData(device_, cache_, &size, nullptr) != VK_SUCCESS) return;
    std::string data(size, '\0');
    if (vkGetPipelineCacheData(device_, cache_, &size, data.data()) != VK_SUCCESS) return;
    data.resize(size);
    if (data != loaded_) writeFile(file_, checksumOf(data) + data);
}

}  // namespace easel::gpu
