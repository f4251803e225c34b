#pragma once

#include "gpu/timer.h"
#include "render/frame_data.h"
#include "render/presenter.h"
#include "render/resolver.h"
#include "render/screen_target.h"
#include "render/shadow_plan.h"
#include "render/survey.h"

#include <deque>

namespace easel {

/// What the last frame took.
struct FrameStatistics {
    std::size_t draws = 0;
    std::size_t triangles = 0;
    std::size_t culledShapes = 0;
    std::size_t secondaryBuffers = 0;
    double waitMs = 0;    ///< For the GPU to finish an earlier frame.
    double recordMs = 0;  ///< From the requests to a command buffer.
    double submitMs = 0;  ///< Sending that off, and presenting.
    /// Of the frame `framesInFlight` before, which has just finished, if it was timed.
    std::optional<double> earlierGpuMs{};
};

/// What is done for a frame besides drawing it.
struct FrameExtras {
    Overlay* overlay = nullptr;
    bool timesGpu = false;
};

/// Turns a frame's requests into a picture, and shows it if there is a window.
class Renderer {
public:
    /// `surface` is null when headless.
    Renderer(gpu::Device& device, VkSurfaceKHR surface, int samples);
    /// Waits for the frames in flight.
    ~Renderer();

    /// Sends a frame to the GPU. It waits only if `framesInFlight` are under way already.
    void render(const FrameRequests& requests, const FrameExtras& extras = {});
    /// Waits for the last frame, and returns it.
    Image screenshot() const { return screen_.read(); }
    /// The same for the bytes of one pixel.
    glm::ivec3 pixelAt(glm::ivec2 pixel) const { return screen_.read(pixel); }
    /// The same for a texture.
    Image read(const Texture& texture);
    /// The same for a buffer.
    void read(const StorageBuffer& buffer, void* bytes) { stores_.buffers.read(buffer, bytes); }

    /// The screen's render pass.
    gpu::PassTarget screen() const { return screen_.target(); }
    const FrameStatistics& statistics() const { return statistics_; }
    /// Waits for the frames in flight, and returns their GPU times, oldest first.
    std::vector<std::optional<double>> finishFrames();
    /// For questions about the last frame. It is made when first asked for.
    Survey& survey();
    /// For an overlay, which draws with the same device and may show the same textures.
    GpuContext& context() { return context_; }
    /// See above.
    TextureStore& textures() { return stores_.textures; }

private:
    struct FrameSlot {
        gpu::Submission submission;
        Recorder recorder;
        FrameData data;
        UniformSets uniforms;
        gpu::Timer timer;
    };
    struct PreparedStep {
        const PassRequest* pass = nullptr;
        const ShadowPlan* shadows = nullptr;  // null for a shadow map itself
        gpu::PassTarget target{};
        DrawList list;
        std::uint32_t firstInstance = 0;
    };

    void startFrame(FrameSlot& slot, glm::ivec2 size);
    void prepareSteps(FrameSlot& slot, const FrameRequests& requests);
    void addStep(const FrameRequests& requests, const PassRequest& pass, const gpu::PassTarget& target, Layer layer,
                 const ShadowPlan* shadows);
    void recordStep(FrameSlot& slot, const FrameRequests& requests, std::size_t index);
    void recordDraws(FrameSlot& slot, const Step& step, const FrameBinding& frame);
    void recordCompute(FrameSlot& slot, const Step& step, const FrameBinding& frame);

    GpuContext context_;
    gpu::SetLayout frameLayout_;
    Stores stores_;
    Resolver resolver_;
    ScreenTarget screen_;
    std::optional<Presenter> presenter_;
    std::vector<FrameSlot> slots_;
    std::size_t frameCount_ = 0;
    std::deque<ShadowPlan> shadowPlans_;  // one for each of the requests' steps
    std::vector<PreparedStep> steps_;     // those steps, each after its shadow maps
    std::size_t stepCount_ = 0, instanceCount_ = 0;
    FrameStatistics statistics_;
    std::optional<Survey> survey_;
};

}  // namespace easel
