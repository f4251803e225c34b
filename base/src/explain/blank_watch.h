#pragma once

#include "core/stopwatch.h"
#include "explain/explain.h"

namespace easel {

/// Notices a window that shows nothing at all, and says why. Reading the picture waits for the GPU, so it looks only
/// shortly after the start, when the draws stop, after a file is reloaded, and now and then while it stays blank.
class BlankWatch {
public:
    /// Call it before each frame. If it returns true, call `look` once the frame is rendered.
    bool isDue(const FrameStatistics& last);
    /// Prints the reasons, unless it was blank before too.
    void look(const Scene& scene, FrameRequests& requests, Renderer& renderer);
    /// Something has happened that may have changed the picture.
    void lookSoon() { restMs_ = since_.milliseconds() + 100; }
    /// Why it is blank; none while it is not.
    const std::vector<Finding>& findings() const { return findings_; }

private:
    Stopwatch since_;
    std::optional<double> restMs_ = 250;
    bool hadDraws_ = false;
    std::vector<Finding> findings_;
};

}  // namespace easel
