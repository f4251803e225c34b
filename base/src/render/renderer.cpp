#include "render/renderer.h"

#include "core/log.h"
#include "core/stopwatch.h"

namespace easel {
namespace {

bool readsSky(const FrameRequests& requests) {
    return requests.sky.isBackground ||
           std::any_of(requests.materials.begin(), requests.materials.end(), [](const Material& material) {
               const PipelineState* pipeline = Internals::state(material.pipeline).get();
               return pipeline ? pipeline->program && pipeline->program->readsSky : material.layer == Layer::Pbr;
           });
}

}  // namespace

Renderer::Renderer(gpu::Device& device, VkSurfaceKHR surface, int samples)
    : context_(device),
      frameLayout_(FrameData::makeLayout(device)),
      stores_(context_, frameLayout_.handle()),
      resolver_(stores_),
      screen_(context_, samples) {
    if (surface) presenter_.emplace(context_, surface);
    for (std::size_t i = 0; i < gpu::framesInFlight; ++i) {
        slots_.push_back({gpu::Submission(device), Recorder(device), FrameData(device, frameLayout_),
                          UniformSets(context_, stores_.textures, stores_.targets, stores_.buffers),
                          gpu::Timer(device)});
    }
}

Renderer::~Renderer() { context_.device.waitIdle(); }

void Renderer::render(const FrameRequests& requests, const FrameExtras& extras) {
    const std::size_t slotIndex = frameCount_++ % gpu::framesInFlight;
    FrameSlot& slot = slots_[slotIndex];
    Stopwatch stopwatch;
    slot.submission.wait();
    statistics_ = {.waitMs = stopwatch.lap(), .earlierGpuMs = slot.timer.take()};

    startFrame(slot, requests.size);
    if (extras.timesGpu) slot.timer.start(slot.submission.commands());
    prepareSteps(slot, requests);
    stores_.deformer.record(slot.submission.commands(), slotIndex, requests);
    for (std::size_t i = 0; i < stepCount_; ++i) recordStep(slot, requests, i);
    slot.timer.stop(slot.submission.commands());
    stores_.targets.warnOfUnwritten();
    slot.data.flush();
    slot.uniforms.flush();
    statistics_.recordMs = stopwatch.lap();

    context_.uploader.submit();
    if (presenter_)
        presenter_->submit(slot.submission, slotIndex, screen_.target().size, extras.overlay);
    else
        slot.submission.submit();
    statistics_.submitMs = stopwatch.lap();
}

std::vector<std::optional<double>> Renderer::finishFrames() {
    std::vector<std::optional<double>> times;
    for (std::size_t i = 0; i < gpu::framesInFlight; ++i) {
        FrameSlot& slot = slots_[(frameCount_ + i) % gpu::framesInFlight];
        slot.submission.wait();
        times.push_back(slot.timer.take());
    }
    return times;
}

Survey& Renderer::survey() { return survey_ ? *survey_ : survey_.emplace(context_, stores_, frameLayout_); }

Image Renderer::read(const Texture& texture) {
    if (!texture) fail("readBack was given an empty Texture; give it one, such as target.color()");
    const ImageState& pixels = *Internals::state(texture)->pixels;
    return pixels.target ? stores_.targets.read(pixels) : pixels.image;
}

void Renderer::startFrame(FrameSlot& slot, glm::ivec2 size) {
    slot.submission.begin();
    slot.recorder.reset();
    slot.uniforms.reset();
    context_.retirement.startFrame();
    stores_.startFrame(size);
    const bool isNew = screen_.resize({static_cast<std::uint32_t>(size.x), static_cast<std::uint32_t>(size.y)});
    if (isNew && presenter_) presenter_->setPicture(screen_.bytesView());
}

// All lists are made first, since the frame's one instance buffer cannot grow once a command uses it.
void Renderer::prepareSteps(FrameSlot& slot, const FrameRequests& requests) {
    if (shadowPlans_.size() < requests.stepCount()) shadowPlans_.resize(requests.stepCount());
    const auto heldIn = [&](const PassRequest& pass) { return pass.target ? Layer::Own : requests.layer; };
    for (std::size_t i = 0; i < requests.stepCount(); ++i) {
        shadowPlans_[i].build(requests, requests.step(i), heldIn(requests.step(i)));
        if (shadowPlans_[i].size() > 0) stores_.lighting.reserveShadows(shadowPlans_[i].imageSize());
    }
    stepCount_ = instanceCount_ = 0;
    for (std::size_t i = 0; i < requests.stepCount(); ++i) {
        const ShadowPlan& shadows = shadowPlans_[i];
        for (std::size_t map = 0; map < shadows.size(); ++map) {
            gpu::PassTarget tile = stores_.lighting.shadowTarget(map == 0);
            tile.viewport = {{ShadowPlan::cornerOf(map).x, ShadowPlan::cornerOf(map).y}, {shadowSide, shadowSide}};
            addStep(requests, shadows.pass(map), tile, casterLayer, nullptr);
        }
        const PassRequest& pass = requests.step(i);
        addStep(requests, pass, pass.target ? stores_.targets.drawInto(pass.target, pass.clear) : screen_.target(),
                heldIn(pass), &shadows);
    }
    stores_.lighting.prepare(readsSky(requests) ? &requests.sky : nullptr);
    slot.data.reserve(stepCount_, instanceCount_);
    slot.data.bind(stores_.lighting.images());
}

void Renderer::addStep(const FrameRequests& requests, const PassRequest& pass, const gpu::PassTarget& target,
                       Layer layer, const ShadowPlan* shadows) {
    if (stepCount_ == steps_.size()) steps_.emplace_back();
    PreparedStep& step = steps_[stepCount_++];
    step.pass = &pass;
    step.shadows = shadows;
    step.target = target;
    step.list.build(requests, pass,
                    {static_cast<float>(target.size.width) / static_cast<float>(target.size.height), layer});
    step.firstInstance = static_cast<std::uint32_t>(instanceCount_);
    instanceCount_ += step.list.instances.size();
}

void Renderer::recordStep(FrameSlot& slot, const FrameRequests& requests, std::size_t index) {
    const PreparedStep& prepared = steps_[index];
    const PassRequest& pass = *prepared.pass;
    writeInstances(pass, prepared.list, slot.data.instances() + prepared.firstInstance);
    const glm::vec2 size(prepared.target.size.width, prepared.target.size.height);
    PassData data = makePassData(requests, pass, prepared.list, size, stores_.lighting.images().skyLevels);
    if (prepared.shadows) prepared.shadows->addTo(data, stores_.lighting.shadowSize());
    const FrameBinding frame{stores_.pipelines.layout(),
                             pass.isForShadows ? slot.data.setForCasters() : slot.data.set(),
                             slot.data.writePass(index, data), slot.data.instanceBuffer()};
    const Step step{requests,        pass,
                    prepared.list,   data,
                    prepared.target, prepared.firstInstance,
                    slot.uniforms,   requests.wireframe && &pass == &requests.screen};

    VkCommandBuffer commands = slot.submission.commands();
    constexpr const char* labels[] = {"pass", "compute", "raw Vulkan"};
    context_.device.beginLabel(commands, &pass == &requests.screen ? "screen"
                                         : pass.isForShadows       ? "shadow map"
                                                                   : labels[pass.kind]);
    if (pass.kind == PassRequest::Draw) recordDraws(slot, step, frame);
    if (pass.kind == PassRequest::Compute) recordCompute(slot, step, frame);
    if (pass.kind == PassRequest::Vulkan) requests.callbacks[pass.draws[0].mesh](commands);
    context_.device.endLabel(commands);
}

void Renderer::recordDraws(FrameSlot& slot, const Step& step, const FrameBinding& frame) {
    resolver_.resolveDraws(step);
    VkCommandBuffer commands = slot.submission.commands();
    guardStorage(commands, resolver_.resources, true);
    statistics_.secondaryBuffers +=
        slot.recorder.record(commands, {step.target, step.pass.background, frame, resolver_.draws,
                                        resolver_.attributeBuffers, step.requests.materials, step.firstInstance});
    guardStorage(commands, resolver_.resources, false);

    if (!step.pass.isForShadows) statistics_.culledShapes += step.list.culledCount;
    for (const DrawCall& draw : resolver_.draws) {
        statistics_.draws += 1 + draw.repeats.size();
        statistics_.triangles += draw.triangles;
    }
}

void Renderer::recordCompute(FrameSlot& slot, const Step& step, const FrameBinding& frame) {
    const std::optional<Dispatch> dispatch = resolver_.resolveCompute(step);
    if (!dispatch) return;
    for (int axis = 0; axis < 3; ++axis) {
        const std::uint32_t most = context_.device.limits().maxComputeWorkGroupCount[axis];
        if (dispatch->groups[axis] > most)
            fail(
                "canvas.compute asks for {} work groups in a row, but this GPU allows {}; raise the shader's "
                "local_size",
                dispatch->groups[axis], most);
    }
    guardStorage(slot.submission.commands(), resolver_.resources, true);
    recordDispatch(slot.submission.commands(), frame, *dispatch);
    guardStorage(slot.submission.commands(), resolver_.resources, false);
}

}  // namespace easel
