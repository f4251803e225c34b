#include "render/program_support.h"

#include "core/log.h"
#include "render/look.h"

namespace easel {
namespace {

using shader::Resource;

std::string obstacleInStage(const shader::Program& program, shader::Stage stage, const VkPhysicalDeviceLimits& limits) {
    // By `Resource::Kind`, less what Easel's own sets take.
    const std::uint32_t builtInSamplers = stage == shader::Fragment ? textureBindingCount + 2 : 0;
    const std::uint32_t allowed[] = {
        limits.maxPerStageDescriptorUniformBuffers - 2, limits.maxPerStageDescriptorStorageBuffers - 1,
        std::min(limits.maxPerStageDescriptorSamplers, limits.maxPerStageDescriptorSampledImages) - builtInSamplers,
        limits.maxPerStageDescriptorStorageImages};
    constexpr const char* names[] = {"uniform blocks", "buffers", "samplers", "images"};
    std::uint32_t counts[4] = {};
    for (const Resource& resource : program.resources) {
        if (resource.stage != stage || !resource.used) continue;
        if ((counts[resource.kind] += resource.count) > allowed[resource.kind]) {
            return fmt::format("its {} stage has more {} than the {} that are possible; use fewer",
                               shader::stageNames[stage], names[resource.kind], allowed[resource.kind]);
        }
        if (resource.kind == Resource::UniformBlock && resource.size > limits.maxUniformBufferRange) {
            return fmt::format("its uniforms take {} bytes, and {} are possible; put large arrays in a StorageBuffer",
                               resource.size, limits.maxUniformBufferRange);
        }
    }
    return {};
}

// What SPIR-V calls a capability, the feature that it needs, and what a student wrote to ask for it.
struct Need {
    std::uint32_t capability;
    VkBool32 VkPhysicalDeviceFeatures::*feature;
    const char* words;
};

constexpr std::uint32_t interpolation = 52;
constexpr Need needs[] = {
    {2, &VkPhysicalDeviceFeatures::geometryShader, "gl_PrimitiveID or gl_Layer"},
    {3, &VkPhysicalDeviceFeatures::tessellationShader, "gl_PrimitiveID"},
    {10, &VkPhysicalDeviceFeatures::shaderFloat64, "double or dvec"},
    {11, &VkPhysicalDeviceFeatures::shaderInt64, "64-bit integers"},
    {22, &VkPhysicalDeviceFeatures::shaderInt16, "16-bit integers"},
    {23, &VkPhysicalDeviceFeatures::shaderTessellationAndGeometryPointSize, "points from a tessellation stage"},
    {24, &VkPhysicalDeviceFeatures::shaderTessellationAndGeometryPointSize, "points from a geometry stage"},
    {25, &VkPhysicalDeviceFeatures::shaderImageGatherExtended, "textureGather with offsets"},
    {32, &VkPhysicalDeviceFeatures::shaderClipDistance, "gl_ClipDistance"},
    {33, &VkPhysicalDeviceFeatures::shaderCullDistance, "gl_CullDistance"},
    {35, &VkPhysicalDeviceFeatures::sampleRateShading, "gl_SampleID or `sample in`"},
    {interpolation, &VkPhysicalDeviceFeatures::sampleRateShading, "interpolateAt"},
    {55, &VkPhysicalDeviceFeatures::shaderStorageImageReadWithoutFormat, "an image with no format"},
    {56, &VkPhysicalDeviceFeatures::shaderStorageImageWriteWithoutFormat, "an image with no format"},
    {57, &VkPhysicalDeviceFeatures::multiViewport, "gl_ViewportIndex"}};

// A driver need not notice that a shader uses what it lacks: it may draw rubbish, or crash.
std::string missingFeature(const shader::Program& program, const gpu::Device& device) {
    using Metal = gpu::PortabilityFeatures;
    const auto lack = [](const char* words) {
        return fmt::format("it cannot do {}; do without, or try another --device", words);
    };
    for (const Need& need : needs) {
        if (program.capabilities.contains(need.capability) && !(device.features().*need.feature))
            return lack(need.words);
    }
    if (program.capabilities.contains(interpolation) && !device.has(Metal::Interpolation)) return lack("interpolateAt");
    if (program.tessellatesIntoLines && !device.has(Metal::Isolines)) return lack("isolines");
    if (program.tessellatesIntoPoints && !device.has(Metal::PointMode)) return lack("point_mode");
    for (const Resource& resource : program.resources) {
        const VkBool32 canWrite = resource.stage == shader::Fragment ? device.features().fragmentStoresAndAtomics
                                                                     : device.features().vertexPipelineStoresAndAtomics;
        if (resource.isWritable && resource.stage != shader::Compute && !canWrite) {
            return fmt::format(
                "its {} stage cannot write to {}; declare that readonly, and write to it in a compute shader",
                shader::stageNames[resource.stage], resource.name);
        }
    }
    return {};
}

}  // namespace

std::vector<VkDescriptorSetLayoutBinding> bindingsOf(const shader::Program& program) {
    constexpr VkDescriptorType types[] = {VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER,
                                          VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, VK_DESCRIPTOR_TYPE_STORAGE_IMAGE};
    std::vector<VkDescriptorSetLayoutBinding> bindings;
    for (std::uint32_t i = 0; i < program.resources.size(); ++i) {
        const Resource& resource = program.resources[i];
        if (resource.used)
            bindings.push_back(
                {i, types[resource.kind], resource.count, VkShaderStageFlags(vulkanStages[resource.stage])});
    }
    return bindings;
}

std::string obstacleTo(const shader::Program& program, const gpu::Device& device) {
    const VkPhysicalDeviceFeatures& features = device.features();
    const VkPhysicalDeviceLimits& limits = device.limits();
    if (program.has(shader::Geometry) && !features.geometryShader)
        return "it has no geometry stage; use drawInstanced or a compute shader, or another --device";
    if (program.has(shader::TessControl) && !features.tessellationShader)
        return "it has no tessellation stages; use a finer mesh, or another --device";
    if (program.inputs.size() > std::min(limits.maxVertexInputAttributes, limits.maxVertexInputBindings - 2))
        return "it has too many vertex attributes; pack several into a vec4";
    const glm::uvec3 size = program.groupSize,
                     most{limits.maxComputeWorkGroupSize[0], limits.maxComputeWorkGroupSize[1],
                          limits.maxComputeWorkGroupSize[2]};
    if (glm::any(glm::greaterThan(size, most)) || size.x * size.y * size.z > limits.maxComputeWorkGroupInvocations) {
        return fmt::format("its local_size is too large; keep the product within {}",
                           limits.maxComputeWorkGroupInvocations);
    }
    for (std::size_t stage = 0; stage < shader::stageCount; ++stage) {
        if (std::string obstacle = obstacleInStage(program, static_cast<shader::Stage>(stage), limits);
            !obstacle.empty())
            return obstacle;
    }
    return missingFeature(program, device);
}

}  // namespace easel
