#pragma once

#include "ui/workspace.h"

namespace easel::ui {

/// Loads the scene's files again and records its frames, on one thread and then on many.
class ThreadComparison {
public:
    /// The slider, the button and the results.
    void show(Workspace& workspace);
    /// Call it once a frame, shown or not, to move a comparison along.
    void update(Workspace& workspace);

private:
    enum class Phase { Idle, LoadingOnOne, LoadingOnMany, RecordingOnOne, RecordingOnMany };

    void advance(Workspace& workspace);
    void showResults() const;

    Phase phase_ = Phase::Idle;
    int threads_ = 0, comparedThreads_ = 0;
    std::vector<std::filesystem::path> files_;
    std::shared_ptr<LoadJob> job_;
    std::vector<double> samples_;
    std::vector<double> results_;  // milliseconds, in the order of the phases
};

}  // namespace easel::ui
