// GPU memory comes in a few large blocks that are shared out, since a driver may allow only 4,096 allocations.
#pragma once

#include "gpu/handles.h"
#include "gpu/range_allocator.h"

#include <cstddef>
#include <memory>

namespace easel::gpu {

/// Who writes the memory, and who reads it.
enum class MemoryUse { GpuOnly, CpuToGpu, GpuToCpu };

/// The memory types that will do for a use, best first.
std::vector<std::uint32_t> rankMemoryTypes(const VkPhysicalDeviceMemoryProperties& properties, std::uint32_t allowed,
                                           MemoryUse use);

/// One `VkDeviceMemory`. It is freed when the last allocation in it is.
struct MemoryBlock {
    VkDevice device;
    OwnedMemory memory;
    VkDeviceSize size;
    std::uint32_t type;
    bool forImages;  ///< Images and buffers never share a block, so `bufferImageGranularity` cannot bite.
    bool coherent;
    std::byte* mapped;
    RangeAllocator ranges;
};

/// A part of a block.
class Allocation {
public:
    Allocation() = default;
    Allocation(std::shared_ptr<MemoryBlock> block, VkDeviceSize offset, VkDeviceSize size)
        : block_(std::move(block)), offset_(offset), size_(size) {}
    Allocation(Allocation&&) noexcept = default;
    Allocation& operator=(Allocation&& other) noexcept;
    ~Allocation();

    VkDeviceMemory memory() const { return block_->memory; }
    VkDeviceSize offset() const { return offset_; }
    /// Where the CPU sees it, unless it is `GpuOnly`.
    std::byte* mapped() const { return block_->mapped + offset_; }
    /// Makes the CPU's writes visible to the GPU.
    void flush() const;
    /// Makes the GPU's finished writes visible to the CPU.
    void invalidate() const;

private:
    VkMappedMemoryRange range() const;

    std::shared_ptr<MemoryBlock> block_;
    VkDeviceSize offset_ = 0;
    VkDeviceSize size_ = 0;
};

/// Finds room in a block, or makes a new one. For one thread at a time.
class MemoryAllocator {
public:
    MemoryAllocator(VkPhysicalDevice physicalDevice, VkDevice device);

    /// Memory of the best type that still has room, or an error.
    Allocation allocate(VkMemoryRequirements needs, MemoryUse use, bool forImage);
    /// How many blocks there are.
    std::size_t blockCount() const;
    /// How many bytes are handed out.
    VkDeviceSize bytesInUse() const;

private:
    std::optional<Allocation> allocateFrom(std::uint32_t type, VkMemoryRequirements needs, bool forImage);
    std::shared_ptr<MemoryBlock> addBlock(std::uint32_t type, VkDeviceSize size, bool forImages);

    VkDevice device_;
    VkPhysicalDeviceMemoryProperties properties_{};
    bool isCpu_ = false;  // Its memory is this process's own.
    VkDeviceSize atomSize_;
    std::vector<std::weak_ptr<MemoryBlock>> blocks_;
};

}  // namespace easel::gpu
