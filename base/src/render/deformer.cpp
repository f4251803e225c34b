#include "render/deformer.h"

#include "core/log.h"
#include "core/numbers.h"
#include "gpu/pipelines.h"
#include "render/shader_data.h"
#include "shader/builtin_shaders.h"

#include <cstring>

namespace easel {
namespace {

// `Pose` in deform.comp.
void writePose(const PosedMesh& posed, std::byte* bytes) {
    const MeshData& data = posed.mesh.data();
    glm::uvec4 counts(data.positions.size(), posed.joints.size(), 0, 16 * data.jointWeights.size());
    std::byte* next = bytes + sizeof counts;
    if (!posed.joints.empty()) std::memcpy(next, posed.joints.data(), posed.joints.size_bytes());
    next += posed.joints.size_bytes();
    for (std::size_t i = 0; i < posed.weights.size(); ++i) {
        const glm::vec4 target(i, posed.weights[i], 0, 0);
        if (target.y != 0) std::memcpy(next + sizeof target * counts.z++, &target, sizeof target);
    }
    std::memcpy(bytes, &counts, sizeof counts);
}

}  // namespace

void Deformer::record(VkCommandBuffer commands, std::size_t slotIndex, const FrameRequests& requests) {
    Slot& slot = slots_[current_ = slotIndex];
    slot.sets.clear();
    if ((requests.joints.empty() && requests.weights.empty()) || !makeRoom(slot, requests)) return;
    if (!pipeline_) makePipeline();
    constexpr gpu::Use writing{VK_PIPELINE_STAGE_COMPUTE_SHADER_BIT, VK_ACCESS_SHADER_WRITE_BIT};
    constexpr gpu::Use drawing{VK_PIPELINE_STAGE_VERTEX_INPUT_BIT, VK_ACCESS_VERTEX_ATTRIBUTE_READ_BIT};
    context_.device.beginLabel(commands, "skins and morphs");
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_COMPUTE, pipeline_);
    for (std::uint32_t i = 0; i < requests.meshes.size(); ++i) {
        if (places_[i].verticesSize > 0) dispatch(commands, slot, requests.posed(i, glm::mat4{1}), places_[i]);
    }
    gpu::barrier(commands, writing, drawing);
    context_.device.endLabel(commands);
    slot.poses.memory.flush();
}

bool Deformer::makeRoom(Slot& slot, const FrameRequests& requests) {
    const VkDeviceSize alignment = std::max<VkDeviceSize>(context_.device.limits().minStorageBufferOffsetAlignment, 16);
    VkDeviceSize poses = 0, vertices = 0;
    places_.assign(requests.meshes.size(), {});
    for (std::size_t i = 0; i < places_.size(); ++i) {
        const MeshPose& pose = requests.poses[i];
        if (!pose.isDeformed() || requests.meshes[i].bounds().empty()) continue;
        const MeshState& mesh = *Internals::state(requests.meshes[i]);
        if (pose.weightCount > mesh.morphBounds.size() ||
            (pose.jointCount > 0 && pose.jointCount != mesh.jointBounds.size()))
            fail("a mesh lost joints or morph targets after it was drawn in this frame; update it before canvas.draw");
        places_[i] = {poses, sizeof(glm::vec4) * (1 + 4 * pose.jointCount + pose.weightCount), vertices,
                      sizeof(Vertex) * mesh.data.positions.size()};
        poses = alignUp(poses + places_[i].poseSize, alignment);
        vertices = alignUp(vertices + places_[i].verticesSize, alignment);
    }
    constexpr VkBufferUsageFlags storage = VK_BUFFER_USAGE_STORAGE_BUFFER_BIT;
    if (poses > slot.poses.size) slot.poses = {context_.device, 2 * poses, storage, gpu::MemoryUse::CpuToGpu, "poses"};
    if (vertices > slot.vertices.size) {
        slot.vertices = {context_.device, vertices + vertices / 2, storage | VK_BUFFER_USAGE_VERTEX_BUFFER_BIT,
                         gpu::MemoryUse::GpuOnly, "bent vertices"};
    }
    return vertices > 0;
}

void Deformer::makePipeline() {
    std::vector<VkDescriptorSetLayoutBinding> bindings(4);
    for (std::uint32_t i = 0; i < 4; ++i)
        bindings[i] = {i, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, 1, VK_SHADER_STAGE_COMPUTE_BIT};
    setLayout_ = {context_.device, bindings};
    layout_ = gpu::makePipelineLayout(context_.device, {setLayout_.handle()}, 0);
    pipeline_ = gpu::makeComputePipeline(context_.device, context_.pipelineCache, layout_, spirv::deform);
}

void Deformer::dispatch(VkCommandBuffer commands, Slot& slot, const PosedMesh& posed, const Place& place) {
    const VkDescriptorBufferInfo pulls = meshes_.pulls(posed.mesh);
    const auto groups = static_cast<std::uint32_t>((posed.mesh.data().positions.size() + 63) / 64);
    const VkPhysicalDeviceLimits& limits = context_.device.limits();
    if (std::max(pulls.range, place.verticesSize) > limits.maxStorageBufferRange ||
        groups > limits.maxComputeWorkGroupCount[0]) {
        fail("a mesh of {} vertices and {} morph targets is too large for this GPU to bend; split it into parts",
             posed.mesh.data().positions.size(), posed.mesh.data().morphTargets.size());
    }
    writePose(posed, slot.poses.memory.mapped() + place.pose);
    VkDescriptorSet set = slot.sets.emplace_back(setLayout_.allocate()).get();
    const VkDescriptorBufferInfo ranges[] = {{meshes_.get(posed.mesh).buffer.handle, 0, place.verticesSize},
                                             pulls,
                                             {slot.poses.handle, place.pose, place.poseSize},
                                             {slot.vertices.handle, place.vertices, place.verticesSize}};
    for (std::uint32_t i = 0; i < 4; ++i)
        gpu::bindBuffer(context_.device, {set, i}, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, ranges[i]);
    vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_COMPUTE, layout_, 0, 1, &set, 0, nullptr);
    vkCmdDispatch(commands, groups, 1, 1);
}

BufferPlace Deformer::verticesOf(const FrameRequests& requests, std::uint32_t mesh) {
    if (requests.poses[mesh].isDeformed()) return {slots_[current_].vertices.handle, places_.at(mesh).vertices};
    return {meshes_.get(requests.meshes[mesh]).buffer.handle};
}

}  // namespace easel
