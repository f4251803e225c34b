#pragma once

#include "gpu/descriptors.h"
#include "render/buffer_store.h"
#include "render/texture_store.h"
#include "shader/uniform_packer.h"

namespace easel {

/// What the draws or the dispatch of one step touch, so that it gets the right barriers.
struct StepResources {
    const TargetState* target = nullptr;     ///< What it draws into.
    bool usesStorage = false;                ///< A shader may write a buffer or an image.
    std::vector<const gpu::Image*> written;  ///< Its storage images.
    std::vector<const gpu::Image*> sampled;  ///< The render targets' images that the student's samplers read.
};

/// False, with a message, if `texture` is an image of the target that is being drawn into.
bool isReadable(const Texture& texture, const StepResources& step);

/// Descriptor set 2: the student's own uniforms, written anew for each draw. There is one of these per frame in flight.
class UniformSets {
public:
    UniformSets(GpuContext& context, TextureStore& textures, TargetStore& targets, BufferStore& buffers)
        : context_(context), textures_(textures), targets_(targets), buffers_(buffers) {}

    /// Takes back the sets and the memory. The GPU must be done with them.
    void reset();
    /// A set that holds `values`. Null, with a message, if the draw cannot be made with them.
    VkDescriptorSet write(const shader::Program& program, const gpu::SetLayout& layout,
                          const std::vector<shader::ResourceValue>& values, StepResources& step);
    /// Makes it all visible to the GPU.
    void flush() const;

private:
    struct Binding {
        const shader::Program& program;
        const shader::Resource& resource;
        gpu::DescriptorPlace place;
    };

    void bindBlock(const Binding& binding, const std::vector<std::uint8_t>& bytes);
    bool bindBuffer(const Binding& binding, const StorageBuffer& buffer);
    bool bindSampler(const Binding& binding, const Texture& texture, StepResources& step);
    bool bindImage(const Binding& binding, const Texture& texture, StepResources& step);

    GpuContext& context_;
    TextureStore& textures_;
    TargetStore& targets_;
    BufferStore& buffers_;
    std::vector<gpu::DescriptorSet> sets_;
    std::vector<gpu::Buffer> pages_;
    std::size_t page_ = 0;
    VkDeviceSize used_ = 0;
};

}  // namespace easel
