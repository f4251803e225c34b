#include "app/profile.h"

#include "core/log.h"

namespace easel {

void Profile::endFrame(double updateMs, double drawMs, const FrameStatistics& statistics) {
    if (frames_.size() >= gpu::framesInFlight)
        frames_[frames_.size() - gpu::framesInFlight].gpuMs = statistics.earlierGpuMs;
    frames_.push_back({clock_.lap(), updateMs, drawMs, statistics});
}

void Profile::addLastGpuTimes(const std::vector<std::optional<double>>& times) {
    for (std::size_t back = 1; back <= std::min(times.size(), frames_.size()); ++back)
        frames_[frames_.size() - back].gpuMs = times[times.size() - back];
}

std::string Profile::toCsv() const {
    std::string csv =
        "format,kind,name,total_ms,update_ms,draw_ms,wait_ms,record_ms,submit_ms,gpu_ms,draws,triangles\n";
    for (const auto& [name, milliseconds] : phases_)
        csv += fmt::format("{},startup,{},{:.3f},,,,,,,,\n", format, name, milliseconds);
    for (std::size_t i = 0; i < frames_.size(); ++i) {
        const Row& row = frames_[i];
        const FrameStatistics& counted = row.statistics;
        csv += fmt::format("{},frame,{},{:.3f},{:.3f},{:.3f},{:.3f},{:.3f},{:.3f},{},{},{}\n", format, i, row.totalMs,
                           row.updateMs, row.drawMs, counted.waitMs, counted.recordMs, counted.submitMs,
                           row.gpuMs ? fmt::format("{:.3f}", *row.gpuMs) : "", counted.draws, counted.triangles);
    }
    return csv;
}

}  // namespace easel
