#pragma once

#include "render/frame_data.h"
#include "render/material_sets.h"
#include "render/pipeline_store.h"
#include "render/presenter.h"
#include "render/recorder.h"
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
    const FrameStatistics& statistics() const { return statistics_; }

private:
    struct FrameSlot {
        gpu::Submission submission;
        Recorder recorder;
        FrameData data;
    };

    void startFrame(FrameSlot& slot, VkExtent2D size);
    void drawPass(FrameSlot& slot, const FrameRequests& requests, const PassRequest& pass);
    void resolveBatches(const FrameRequests& requests);

    GpuContext context_;
    MeshStore meshes_;
    TextureStore textures_;
    MaterialSets materialSets_;
    gpu::SetLayout frameLayout_;
    PipelineStore pipelines_;
    ScreenTarget screen_;
    std::optional<Presenter> presenter_;
    std::vector<FrameSlot> slots_;
    std::size_t frameCount_ = 0;
    DrawList drawList_;
    std::vector<DrawCall> drawCalls_;
    FrameStatistics statistics_;
};

}  // namespace easel
