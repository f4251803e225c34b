#pragma once

#include "explain/explain.h"
#include "explain/probe.h"
#include "ui/workspace.h"

namespace easel::ui {

/// The parts of the inspector that draw a frame again to learn about it: picking, the probe and "why can't I see it?".
/// Each waits for the GPU, so it runs only while it is looked at, and not in every frame.
class Examiner {
public:
    /// Selects what is at this pixel, once the frame is rendered.
    void pickAt(glm::vec2 pixel) { pick_ = pixel; }
    /// The probe's panel.
    void showProbe(Workspace& workspace);
    /// The other's.
    void showFindings(Workspace& workspace);

    /// Whether `examine` has anything to do in this frame.
    bool isDue() const { return pick_ || wantsProbe_ || wantsFindings_; }
    /// Call it once the frame is rendered.
    void examine(Workspace& workspace);

private:
    // Keeps a job to a small part of the time.
    struct Pace {
        Stopwatch since;
        double restMs = 0;
        bool isDue() const { return since.milliseconds() >= restMs; }
    };

    void pick(Workspace& workspace, glm::vec2 pixel);

    std::optional<glm::vec2> pick_;
    bool wantsProbe_ = false, wantsFindings_ = false;
    Pace probePace_, findingsPace_;
    std::optional<glm::vec2> pointer_;
    std::optional<ProbeResult> probed_;
    std::optional<std::vector<Finding>> findings_;
};

}  // namespace easel::ui
