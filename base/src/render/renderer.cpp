#include "render/renderer.h"

namespace easel {

Renderer::Renderer(gpu::Device& device, VkSurfaceKHR surface, int samples)
    : context_(device),
      meshes_(context_),
      textures_(context_),
      materialSets_(context_, textures_),
      frameLayout_(FrameData::makeLayout(device)),
      pipelines_(context_, frameLayout_.handle(), materialSets_.layout()),
      screen_(context_, samples) {
    if (surface) presenter_.emplace(context_, surface);
    for (std::size_t i = 0; i < gpu::framesInFlight; ++i) {
        slots_.push_back({gpu::Submission(device), Recorder(device), FrameData(device, frameLayout_)});
    }
}

Renderer::~Renderer() { context_.device.waitIdle(); }

void Renderer::render(const FrameRequests& requests) {
    const VkExtent2D size{static_cast<std::uint32_t>(requests.size.x), static_cast<std::uint32_t>(requests.size.y)};
    const std::size_t slotIndex = frameCount_++ % gpu::framesInFlight;
    FrameSlot& slot = slots_[slotIndex];
    startFrame(slot, size);
    drawPass(slot, requests, requests.screen);
    slot.data.flush();
    context_.uploader.submit();
    if (presenter_)
        presenter_->submit(slot.submission, slotIndex, size);
    else
        slot.submission.submit();
}

void Renderer::startFrame(FrameSlot& slot, VkExtent2D size) {
    slot.submission.begin();
    slot.recorder.reset();
    context_.retirement.startFrame();
    materialSets_.sweep();
    textures_.sweep();
    meshes_.sweep();
    if (screen_.resize(size) && presenter_) presenter_->setPicture(screen_.bytesView());
    statistics_ = {};
}

void Renderer::drawPass(FrameSlot& slot, const FrameRequests& requests, const PassRequest& pass) {
    const glm::vec2 size = requests.size;
    drawList_.build(requests, pass, size.x / size.y);
    slot.data.reserve(1, drawList_.instances.size());
    InstanceData* instance = slot.data.instances();
    for (const std::uint32_t draw : drawList_.instances) *instance++ = makeInstanceData(pass.draws[draw].world, draw);
    const std::uint32_t passOffset = slot.data.writePass(0, makePassData(pass, drawList_, size, requests.time));
    resolveBatches(requests);

    VkCommandBuffer commands = slot.submission.commands();
    context_.device.beginLabel(commands, "scene");
    statistics_.secondaryBuffers += slot.recorder.record(
        commands, {screen_.target(), pass.background, pipelines_.layout(), slot.data.set(), passOffset, drawCalls_});
    context_.device.endLabel(commands);
    statistics_.draws += drawCalls_.size();
    statistics_.culledShapes += drawList_.culledCount;
}

void Renderer::resolveBatches(const FrameRequests& requests) {
    drawCalls_.clear();
    for (const Batch& batch : drawList_.batches) {
        const Material& material = requests.materials[batch.material];
        const Topology topology = requests.meshes[batch.mesh].data().topology;
        const bool hasFaces = topology == Topology::Triangles;
        const GpuMesh& mesh = meshes_.get(requests.meshes[batch.mesh]);
        const PipelineKey key{screen_.target().pass,
                              screen_.samples(),
                              batch.look.layer,
                              batch.look.features,
                              topology,
                              batch.culled,
                              hasFaces && batch.mirrored,
                              hasFaces && requests.wireframe};
        drawCalls_.push_back({pipelines_.get(key), materialSets_.get(material, batch.look), &mesh,
                              makeMaterialData(material, batch.look), batch.firstInstance, batch.instanceCount});
        if (hasFaces && batch.culled != CulledFaces::Front)
            statistics_.triangles += std::size_t{mesh.indexCount / 3} * batch.instanceCount;
    }
}

}  // namespace easel
