#include "gpu/memory.h"

#include "core/numbers.h"
#include "core/platform.h"

#include <algorithm>

namespace easel::gpu {
namespace {

int scoreOf(VkMemoryPropertyFlags flags, MemoryUse use) {
    const int onGpu = (flags & VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT) != 0 ? 1 : 0;
    const int visible = (flags & VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT) != 0 ? 1 : 0;
    const int coherent = (flags & VK_MEMORY_PROPERTY_HOST_COHERENT_BIT) != 0 ? 1 : 0;
    const int cached = (flags & VK_MEMORY_PROPERTY_HOST_CACHED_BIT) != 0 ? 1 : 0;
    // Memory that is both on the GPU and visible is often a small window, so nobody prefers it.
    if (use == MemoryUse::GpuOnly) return 2 * onGpu - visible;
    if (use == MemoryUse::CpuToGpu) return 4 * coherent - 2 * onGpu - cached;
    return 4 * cached - 2 * onGpu + coherent;
}

}  // namespace

std::vector<std::uint32_t> rankMemoryTypes(const VkPhysicalDeviceMemoryProperties& properties, std::uint32_t allowed,
                                           MemoryUse use) {
    constexpr VkMemoryPropertyFlags ordinary =
        VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT | VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT |
        VK_MEMORY_PROPERTY_HOST_COHERENT_BIT | VK_MEMORY_PROPERTY_HOST_CACHED_BIT;
    const auto flagsOf = [&](std::uint32_t type) { return properties.memoryTypes[type].propertyFlags; };
    std::vector<std::uint32_t> types;
    for (std::uint32_t type = 0; type < properties.memoryTypeCount; ++type) {
        const bool reachable = use == MemoryUse::GpuOnly || (flagsOf(type) & VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT) != 0;
        if ((allowed >> type & 1) != 0 && reachable && (flagsOf(type) & ~ordinary) == 0) types.push_back(type);
    }
    std::stable_sort(types.begin(), types.end(), [&](std::uint32_t a, std::uint32_t b) {
        return scoreOf(flagsOf(a), use) > scoreOf(flagsOf(b), use);
    });
    return types;
}

Allocation& Allocation::operator=(Allocation&& other) noexcept {
    std::swap(block_, other.block_);
    std::swap(offset_, other.offset_);
    std::swap(size_, other.size_);
    return *this;
}

Allocation::~Allocation() {
    if (block_) block_->ranges.free(offset_, size_);
}

VkMappedMemoryRange Allocation::range() const {
    return {.sType = VK_STRUCTURE_TYPE_MAPPED_MEMORY_RANGE, .memory = memory(), .offset = offset_, .size = size_};
}

void Allocation::flush() const {
    const VkMappedMemoryRange all = range();
    if (!block_->coherent) check(vkFlushMappedMemoryRanges(block_->device, 1, &all), "send memory to the GPU");
}

void Allocation::invalidate() const {
    const VkMappedMemoryRange all = range();
    if (!block_->coherent) check(vkInvalidateMappedMemoryRanges(block_->device, 1, &all), "read the GPU's memory");
}

MemoryAllocator::MemoryAllocator(VkPhysicalDevice physicalDevice, VkDevice device) : device_(device) {
    vkGetPhysicalDeviceMemoryProperties(physicalDevice, &properties_);
    VkPhysicalDeviceProperties properties;
    vkGetPhysicalDeviceProperties(physicalDevice, &properties);
    atomSize_ = properties.limits.nonCoherentAtomSize;
    isCpu_ = properties.deviceType == VK_PHYSICAL_DEVICE_TYPE_CPU;
}

Allocation MemoryAllocator::allocate(VkMemoryRequirements needs, MemoryUse use, bool forImage) {
    if (use != MemoryUse::GpuOnly) {  // Flushing works in whole atoms, and must not touch a neighbour.
        needs.alignment = std::max(needs.alignment, atomSize_);
        needs.size = alignUp(needs.size, atomSize_);
    }
    std::erase_if(blocks_, [](const auto& block) { return block.expired(); });
    for (const std::uint32_t type : rankMemoryTypes(properties_, needs.memoryTypeBits, use)) {
        if (auto allocation = allocateFrom(type, needs, forImage)) return std::move(*allocation);
    }
    check(VK_ERROR_OUT_OF_DEVICE_MEMORY, "allocate memory");
    return {};
}

std::optional<Allocation> MemoryAllocator::allocateFrom(std::uint32_t type, VkMemoryRequirements needs, bool forImage) {
    VkDeviceSize soFar = 0;
    for (const auto& weak : blocks_) {
        const std::shared_ptr<MemoryBlock> block = weak.lock();
        if (block->type != type || block->forImages != forImage) continue;
        if (const auto offset = block->ranges.allocate(needs.size, needs.alignment))
            return Allocation(block, *offset, needs.size);
        soFar += block->size;
    }
    // Blocks grow with the scene, so that a small one takes little.
    constexpr VkDeviceSize smallest = 4 << 20, largest = 128 << 20;
    const VkDeviceSize heap = properties_.memoryHeaps[properties_.memoryTypes[type].heapIndex].size;
    const VkDeviceSize usual = std::min(std::clamp(soFar, smallest, largest), heap / 8);
    if (needs.size > heap) return std::nullopt;
    auto block = addBlock(type, std::max(usual, needs.size), forImage);
    if (!block && usual > needs.size) block = addBlock(type, needs.size, forImage);
    if (!block) return std::nullopt;
    return Allocation(block, block->ranges.allocate(needs.size, needs.alignment).value(), needs.size);
}

std::shared_ptr<MemoryBlock> MemoryAllocator::addBlock(std::uint32_t type, VkDeviceSize size, bool forImages) {
    const VkMemoryAllocateInfo info{
        .sType = VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, .allocationSize = size, .memoryTypeIndex = type};
    VkDeviceMemory handle = VK_NULL_HANDLE;
    if (vkAllocateMemory(device_, &info, nullptr, &handle) != VK_SUCCESS) return nullptr;
    OwnedMemory memory(device_, handle);

    const VkMemoryPropertyFlags flags = properties_.memoryTypes[type].propertyFlags;
    void* mapped = nullptr;
    if ((!forImages || isCpu_) && (flags & VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT) != 0) {
        check(vkMapMemory(device_, memory, 0, VK_WHOLE_SIZE, 0, &mapped), "map memory");
        if (isCpu_) platform::preferLargePages(mapped, size);
    }
    auto block = std::make_shared<MemoryBlock>(MemoryBlock{device_, std::move(memory), size, type, forImages,
                                                           (flags & VK_MEMORY_PROPERTY_HOST_COHERENT_BIT) != 0,
                                                           static_cast<std::byte*>(mapped), RangeAllocator(size)});
    blocks_.push_back(block);
    return block;
}

std::size_t MemoryAllocator::blockCount() const {
    return std::count_if(blocks_.begin(), blocks_.end(), [](const auto& block) { return !block.expired(); });
}

VkDeviceSize MemoryAllocator::bytesInUse() const {
    VkDeviceSize bytes = 0;
    for (const auto& weak : blocks_) {
        if (const auto block = weak.lock()) bytes += block->ranges.used();
    }
    return bytes;
}

}  // namespace easel::gpu
