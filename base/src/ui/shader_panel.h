#pragma once

#include "ui/workspace.h"

namespace easel::ui {

/// The uniforms of every pipeline in the frame, and the render targets.
class ShaderPanel {
public:
    void show(Workspace& workspace);
    /// Call it after the draw hook. A value set here wins over the program's, in every material of that pipeline.
    void applyOverrides(FrameRequests& requests);

private:
    struct Override {
        std::weak_ptr<PipelineState> pipeline;
        UniformValue value;
    };

    void showPipeline(Workspace& workspace, const Material& material);

    std::vector<Override> overrides_;
};

}  // namespace easel::ui
