// `--profile`: where the time goes, as CSV.
#pragma once

#include "core/stopwatch.h"
#include "render/renderer.h"

#include <deque>

namespace easel {

/// The times of one run, in milliseconds.
class Profile {
public:
    /// The version in the file's first column.
    static constexpr int format = 1;

    /// Ends a phase of the start-up, which began where the last one ended.
    void endPhase(const char* name) { phases_.emplace_back(name, clock_.lap()); }
    /// Ends a frame in the same way.
    void endFrame(double updateMs, double drawMs, const FrameStatistics& statistics);
    /// The GPU times of the last frames, which were still under way, oldest first.
    void addLastGpuTimes(const std::vector<std::optional<double>>& times);
    std::string toCsv() const;

private:
    struct Row {
        double totalMs, updateMs, drawMs;
        FrameStatistics statistics;
        std::optional<double> gpuMs{};
    };

    Stopwatch clock_;
    std::vector<std::pair<const char*, double>> phases_;
    std::deque<Row> frames_;
};

}  // namespace easel
