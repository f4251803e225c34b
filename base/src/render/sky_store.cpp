#include "render/sky_store.h"

#include "core/log.h"
#include "gpu/pipelines.h"
#include "scene/daylight.h"
#include "shader/builtin_shaders.h"

namespace easel {
namespace {

// `Filter` in prefilter.comp.
struct FilterData {
    float roughness;
    std::uint32_t samples, side;
};

}  // namespace

Texture panoramaOf(const Sky& sky) {
    if (!sky.panorama) return {};
    ImageState& pixels = Internals::state(sky.panorama)->pixels->decoded();
    if (pixels.target || !pixels.otherFaces.empty()) {
        warnOnce(
            "scene.sky.panorama is a cube map or a render target, so daylight is used; give it one flat image, as "
            "createTexture(\"sky.hdr\") does");
        return {};
    }
    return sky.panorama;
}

gpu::Image SkyStore::makeCube(std::uint32_t side, std::uint32_t levels, VkImageUsageFlags usage) const {
    return {context_.device,
            {.size = {side, side},
             .format = VK_FORMAT_R16G16B16A16_SFLOAT,
             .usage = usage | VK_IMAGE_USAGE_SAMPLED_BIT,
             .levels = levels,
             .layers = 6},
            "sky"};
}

const gpu::Image& SkyStore::placeholder() {
    if (placeholder_.handle) return placeholder_;
    placeholder_ = makeCube(1, 1, VK_IMAGE_USAGE_TRANSFER_DST_BIT);
    context_.uploader.clear(placeholder_);
    return placeholder_;
}

const gpu::Image& SkyStore::daylight() {
    if (daylight_.handle) return daylight_;
    constexpr int side = 64, levels = 5;
    std::array<Image, 6 * levels> faces;
    std::array<std::span<const std::uint8_t>, 6 * levels> bytes;
    for (int i = 0; i < 6 * levels; ++i) {
        const int level = i / 6;
        faces[i] = daylightFace(i % 6, side >> level, static_cast<float>(level) / (levels - 1));
        bytes[i] = faces[i].bytes();
    }
    daylight_ = makeCube(side, levels, VK_IMAGE_USAGE_TRANSFER_DST_BIT);
    context_.uploader.uploadLevels(daylight_, bytes);
    return daylight_;
}

const gpu::Image& SkyStore::get(const Sky& sky) {
    const Texture panorama = panoramaOf(sky);
    if (!panorama) return daylight();
    const std::shared_ptr<ImageState>& pixels = Internals::state(panorama)->pixels;
    Filtered& filtered = mirrors_[pixels];
    if (filtered.version == pixels->version) return filtered.cube;
    if (filtered.cube.handle) context_.retirement.add(filtered);
    prefilter(panorama, filtered);
    filtered.version = pixels->version;
    return filtered.cube;
}

void SkyStore::makePipeline() {
    constexpr VkShaderStageFlags compute = VK_SHADER_STAGE_COMPUTE_BIT;
    setLayout_ = {context_.device,
                  {{0, VK_DESCRIPTOR_TYPE_COMBINED_IMAGE_SAMPLER, 1, compute},
                   {1, VK_DESCRIPTOR_TYPE_STORAGE_IMAGE, 1, compute}}};
    layout_ = gpu::makePipelineLayout(context_.device, {setLayout_.handle()}, sizeof(FilterData), compute);
    pipeline_ = gpu::makeComputePipeline(context_.device, context_.pipelineCache, layout_, spirv::prefilter);
}

void SkyStore::prefilter(const Texture& panorama, Filtered& filtered) {
    constexpr std::uint32_t side = 256, levels = 6;
    if (!pipeline_) makePipeline();
    const BoundTexture source = textures_.get(panorama.withSettings({.wrapV = Wrap::Clamp}), Reading::Color);
    filtered.cube = makeCube(side, levels, VK_IMAGE_USAGE_STORAGE_BIT);
    const gpu::Image& cube = filtered.cube;
    VkCommandBuffer commands = context_.uploader.commands();
    gpu::barrier(commands, cube.handle, cube.everything(), gpu::anyEarlierUse, gpu::storage);
    vkCmdBindPipeline(commands, VK_PIPELINE_BIND_POINT_COMPUTE, pipeline_);
    for (std::uint32_t level = 0; level < levels; ++level) {
        VkDescriptorSet set = filtered.sets.emplace_back(setLayout_.allocate()).get();
        filtered.levels.push_back(gpu::makeView(context_.device, cube.handle, cube.settings.format,
                                                {VK_IMAGE_ASPECT_COLOR_BIT, level, 1, 0, 6}));
        gpu::bindImage(context_.device, {set, 0}, source.view, source.sampler);
        gpu::bindImage(context_.device, {set, 1}, filtered.levels.back(), VK_NULL_HANDLE);
        const FilterData data{static_cast<float>(level) / (levels - 1), level == 0 ? 1 : 12U << level * 4 / 3,
                              side >> level};
        vkCmdBindDescriptorSets(commands, VK_PIPELINE_BIND_POINT_COMPUTE, layout_, 0, 1, &set, 0, nullptr);
        vkCmdPushConstants(commands, layout_, VK_SHADER_STAGE_COMPUTE_BIT, 0, sizeof data, &data);
        vkCmdDispatch(commands, data.side / 8, data.side / 8, 6);
    }
    gpu::barrier(commands, cube.handle, cube.everything(), gpu::storage, gpu::sampling);
}

}  // namespace easel
