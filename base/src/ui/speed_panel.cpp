#include "ui/speed_panel.h"

#include "core/log.h"

#include <algorithm>
#include <numeric>

namespace easel::ui {
namespace {

void smooth(double& shown, double latest) { shown = shown == 0 ? latest : shown + (latest - shown) / 10; }

}  // namespace

void SpeedPanel::addFrame(const FrameStatistics& statistics, double hooksMs) {
    if (sinceFrame_) frameMs_[count_++ % frameMs_.size()] = static_cast<float>(sinceFrame_->milliseconds());
    sinceFrame_.emplace();
    smooth(hooksMs_, hooksMs);
    smooth(recordMs_, statistics.recordMs);
    smooth(submitMs_, statistics.submitMs);
    if (statistics.earlierGpuMs) smooth(gpuMs_, *statistics.earlierGpuMs);
}

void SpeedPanel::show(Workspace& workspace) const {
    const std::size_t known = std::clamp<std::size_t>(count_, 1, frameMs_.size());
    const float mean = std::accumulate(frameMs_.begin(), frameMs_.end(), 0.0f) / static_cast<float>(known);
    const float slowest = *std::max_element(frameMs_.begin(), frameMs_.end());
    fact("frame rate", mean > 0 ? fmt::format("{:.1f} a second ({:.1f} ms)", 1000 / mean, mean) : "");
    ImGui::PlotHistogram("##frames", frameMs_.data(), static_cast<int>(frameMs_.size()),
                         static_cast<int>(count_ % frameMs_.size()), fmt::format("slowest {:.1f} ms", slowest).c_str(),
                         0, 1.35f * slowest, {ImGui::GetContentRegionAvail().x, em(5)});
    fact("CPU: hooks", fmt::format("{:.2f} ms", hooksMs_));
    fact("CPU: record", fmt::format("{:.2f} ms", recordMs_));
    fact("CPU: present", fmt::format("{:.2f} ms, waiting included", submitMs_));
    gpu::Device& device = workspace.renderer.context().device;
    fact("GPU", device.chosen().clockBits > 0 ? fmt::format("{:.2f} ms", gpuMs_) : "it has no clock");

    const FrameStatistics& statistics = workspace.renderer.statistics();
    heading("The last frame");
    fact("draws", std::to_string(statistics.draws));
    fact("triangles", std::to_string(statistics.triangles));
    fact("culled shapes", std::to_string(statistics.culledShapes));
    fact("GPU memory",
         fmt::format("{:.1f} MiB in {} blocks", static_cast<double>(device.memory().bytesInUse()) / (1 << 20),
                     device.memory().blockCount()));
    fact("device", device.chosen().name);
}

}  // namespace easel::ui
