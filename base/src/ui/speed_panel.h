#pragma once

#include "ui/workspace.h"

namespace easel::ui {

/// What frames cost.
class SpeedPanel {
public:
    /// Notes the frame that was just rendered. `hooksMs` is the time in the program's own code.
    void addFrame(const FrameStatistics& statistics, double hooksMs);
    /// Call it for a frame that is not noted, so that the pause is not taken for a slow frame.
    void skipFrame() { sinceFrame_.reset(); }
    void show(Workspace& workspace) const;

private:
    std::array<float, 120> frameMs_{};
    std::size_t count_ = 0;
    std::optional<Stopwatch> sinceFrame_;
    double hooksMs_ = 0, recordMs_ = 0, submitMs_ = 0, gpuMs_ = 0;  // smoothed, so that they can be read
};

}  // namespace easel::ui
