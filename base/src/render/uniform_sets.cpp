#include "render/uniform_sets.h"

#include "core/log.h"
#include "core/numbers.h"

#include <algorithm>
#include <cstring>

namespace easel {
namespace {

using shader::Resource;

const ImageState* pixelsOrNull(const Texture& texture) {
    return texture ? Internals::state(texture)->pixels.get() : nullptr;
}

const Texture& standInFor(const Resource& resource) {
    static const Texture flat = [] {
        const auto pixels = std::make_shared<ImageState>();
        pixels->setStandIn();
        return Internals::makeTexture(pixels, {});
    }();
    static const Texture cube =
        Texture::cube({flat.image(), flat.image(), flat.image(), flat.image(), flat.image(), flat.image()});
    return resource.isCube ? cube : flat;
}

bool refuse(const shader::Program& program, const Resource& resource, const std::string& problem) {
    reportFailure(fmt::format("{}: was left out, since \"{}\" {}", program.name, resource.name, problem));
    return false;
}

bool holds(const std::vector<const gpu::Image*>& images, const gpu::Image* image) {
    return std::find(images.begin(), images.end(), image) != images.end();
}

constexpr const char* readAndWritten =
    "is an image that this pass both samples and writes; use two RenderTargets, and swap them each frame";

}  // namespace

bool isReadable(const Texture& texture, const StepResources& step) {
    if (!step.target || !texture || pixelsOrNull(texture)->target.get() != step.target) return true;
    warnOnce(
        "a draw reads {} in the pass that draws into that same target, which a GPU cannot do, so it was left out; read "
        "it "
        "in a later pass, or use two RenderTargets and swap them each frame",
        pixelsOrNull(texture)->name);
    return false;
}

void UniformSets::reset() {
    sets_.clear();
    page_ = 0;
    used_ = 0;
}

VkDescriptorSet UniformSets::write(const shader::Program& program, const gpu::SetLayout& layout,
                                   const std::vector<shader::ResourceValue>& values, StepResources& step) {
    VkDescriptorSet set = sets_.emplace_back(layout.allocate()).get();
    for (std::uint32_t i = 0; i < program.resources.size(); ++i) {
        const Resource& resource = program.resources[i];
        if (!resource.used) continue;
        step.usesStorage = step.usesStorage || resource.kind == Resource::Buffer || resource.kind == Resource::Image;
        for (std::uint32_t element = 0; element < resource.count; ++element) {
            const Binding binding{program, resource, {set, i, element}};
            if (resource.kind == Resource::UniformBlock) bindBlock(binding, values[i].bytes);
            if (resource.kind == Resource::Buffer && !bindBuffer(binding, values[i].buffer)) return VK_NULL_HANDLE;
            if (resource.kind == Resource::Sampler && !bindSampler(binding, values[i].textures[element], step))
                return VK_NULL_HANDLE;
            if (resource.kind == Resource::Image && !bindImage(binding, values[i].textures[element], step))
                return VK_NULL_HANDLE;
        }
    }
    return set;
}

void UniformSets::bindBlock(const Binding& binding, const std::vector<std::uint8_t>& bytes) {
    for (; page_ < pages_.size() && used_ + bytes.size() > pages_[page_].size; used_ = 0) ++page_;
    if (page_ == pages_.size()) {
        constexpr std::size_t pageSize = 256 << 10;
        pages_.emplace_back(context_.device, std::max(pageSize, bytes.size()), VK_BUFFER_USAGE_UNIFORM_BUFFER_BIT,
                            gpu::MemoryUse::CpuToGpu, "uniforms");
    }
    std::memcpy(pages_[page_].memory.mapped() + used_, bytes.data(), bytes.size());
    gpu::bindBuffer(context_.device, binding.place, VK_DESCRIPTOR_TYPE_UNIFORM_BUFFER,
                    {pages_[page_].handle, used_, bytes.size()});
    used_ = alignUp(used_ + bytes.size(), context_.device.limits().minUniformBufferOffsetAlignment);
}

bool UniformSets::bindBuffer(const Binding& binding, const StorageBuffer& buffer) {
    const Resource& resource = binding.resource;
    if (!buffer) return refuse(binding.program, resource, "has no StorageBuffer; give it one with material.set");
    const BufferState& state = *Internals::state(buffer);
    if (state.bytes.size() < resource.size) {
        return refuse(binding.program, resource,
                      fmt::format("needs {} bytes, but its StorageBuffer has {}; make that larger", resource.size,
                                  state.bytes.size()));
    }
    const bool fits = resource.size > 0 || resource.arrayStride % state.elementSize == 0 ||
                      (resource.arrayStride == 4 && state.elementSize % 4 == 0);
    if (!fits) {
        return refuse(binding.program, resource,
                      fmt::format("has elements of {} bytes in the shader, but of {} in C++. GLSL pads a vec3 to 16 "
                                  "bytes, so use vec4 in both",
                                  resource.arrayStride, state.elementSize));
    }
    gpu::bindBuffer(context_.device, binding.place, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER,
                    {buffers_.get(buffer).handle, 0, VK_WHOLE_SIZE});
    return true;
}

bool UniformSets::bindSampler(const Binding& binding, const Texture& texture, StepResources& step) {
    const Resource& resource = binding.resource;
    const ImageState* pixels = pixelsOrNull(texture);
    const bool isDepth = pixels && pixels->target && pixels->attachment == pixels->target->settings.colors.size();
    if (resource.isShadow && !isDepth)
        return refuse(binding.program, resource, "is a sampler2DShadow; give it a RenderTarget's depth()");
    if (!isReadable(texture, step)) return false;
    const bool fits = pixels && resource.isCube == !pixels->otherFaces.empty();
    if (pixels && !fits) {
        warnOnce("{}: \"{}\" is a {}, but was set to {}; a checker stands in until the two agree", binding.program.name,
                 resource.name, resource.isCube ? "samplerCube" : "sampler2D",
                 resource.isCube ? "a flat Texture" : "a cube map");
    }
    if (fits && pixels->target) {
        const gpu::Image* image = &targets_.get(pixels->target).images[pixels->attachment];
        if (holds(step.written, image)) return refuse(binding.program, resource, readAndWritten);
        if (!holds(step.sampled, image)) step.sampled.push_back(image);
    }
    const Reading reading = resource.isShadow           ? Reading::DepthComparison
                            : texture.settings().isData ? Reading::Data
                                                        : Reading::Color;
    const BoundTexture bound = textures_.get(fits ? texture : standInFor(resource), reading);
    gpu::bindImage(context_.device, binding.place, bound.view, bound.sampler);
    return true;
}

bool UniformSets::bindImage(const Binding& binding, const Texture& texture, StepResources& step) {
    const Resource& resource = binding.resource;
    const ImageState* pixels = pixelsOrNull(texture);
    const bool isColor = pixels && pixels->target && pixels->attachment < pixels->target->settings.colors.size();
    const PixelFormat format = isColor ? pixels->target->settings.colors[pixels->attachment] : PixelFormat::Srgb8;
    if (format == PixelFormat::Srgb8 || resource.format.value_or(format) != format) {
        return refuse(binding.program, resource,
                      "is an image2D; give it the color() of a RenderTarget of its format: Unorm8 for rgba8, Float16 "
                      "for rgba16f, Float32 for rgba32f");
    }
    if (!isReadable(texture, step)) return false;
    GpuTarget& target = targets_.get(pixels->target);
    const gpu::Image* image = &target.images[pixels->attachment];
    if (holds(step.sampled, image)) return refuse(binding.program, resource, readAndWritten);
    if (!holds(step.written, image)) step.written.push_back(image);
    target.wasWritten = true;
    gpu::bindImage(context_.device, binding.place, image->view, VK_NULL_HANDLE);
    return true;
}

void UniformSets::flush() const {
    for (const gpu::Buffer& page : pages_) page.memory.flush();
}

}  // namespace easel
