#pragma once

#include "render/frame_data.h"
#include "render/presenter.h"
#include "render/resolver.h"
#include "render/screen_target.h"

namespace easel {

/// What the last frame took.
struct FrameStatistics {
    std::size_t draws = 0;
    std::size_t triangles = 0;
    std::size_t culledShapes = 0;
    std::size_t secondaryBuffers = 0;
};

/// Turns a frame's requests into a picture, and shows it if there is a window.
class Renderer {
public:
    /// `surface` is null when headless.
    Renderer(gpu::Device& device, VkSurfaceKHR surface, int samples);
    /// Waits for the frames in flight.
    ~Renderer();

    /// Sends a frame to the GPU. It waits only if `framesInFlight` are under way already.
    void render(const FrameRequests& requests);
    /// Waits for the last frame, and returns it.
    Image screenshot() const { return screen_.read(); }
    /// The same for a texture.
    Image read(const Texture& texture);
    /// The same for a buffer.
    void read(const StorageBuffer& buffer, void* bytes) { stores_.buffers.read(buffer, bytes); }

    /// The screen's render pass.
    gpu::PassTarget screen() const { return screen_.target(); }
    const FrameStatistics& statistics() const { return statistics_; }

private:
    struct FrameSlot {
        gpu::Submission submission;
        Recorder recorder;
        FrameData data;
        UniformSets uniforms;
    };
    struct PreparedStep {
        gpu::PassTarget target{};
        DrawList list;
        std::uint32_t firstInstance = 0;
    };

    void startFrame(FrameSlot& slot, glm::ivec2 size);
    void prepareSteps(FrameSlot& slot, const FrameRequests& requests);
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
    std::vector<PreparedStep> steps_;
    FrameStatistics statistics_;
};

}  // namespace easel
