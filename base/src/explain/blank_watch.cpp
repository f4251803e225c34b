#include "explain/blank_watch.h"

#include "core/log.h"

#include <algorithm>

namespace easel {
namespace {

bool isOneColor(const Image& image) {
    const auto bytes = image.bytes();
    for (std::size_t at = 4; at < bytes.size(); ++at) {
        if (std::abs(bytes[at] - bytes[at % 4]) > 2) return false;
    }
    return true;
}

}  // namespace

bool BlankWatch::isDue(const FrameStatistics& last) {
    const bool hasDraws = last.draws > 0;
    if (std::exchange(hadDraws_, hasDraws) != hasDraws && (!restMs_ || !findings_.empty())) lookSoon();
    return restMs_ && since_.milliseconds() >= *restMs_;
}

void BlankWatch::look(const Scene& scene, FrameRequests& requests, Renderer& renderer) {
    constexpr std::size_t mostShown = 8;
    since_.lap();
    const bool wasBlank = !findings_.empty();
    findings_ =
        isOneColor(renderer.screenshot()) ? explain(scene, requests, renderer, mostShown) : std::vector<Finding>{};
    restMs_ = findings_.empty() ? std::nullopt : std::optional(std::max(500.0, 10 * since_.lap()));
    if (findings_.empty() || wasBlank) return;
    std::string report = "The window shows nothing, because:";
    for (const Finding& finding : findings_) report += "\n  " + finding.text;
    logOnce(Severity::Note, report);
}

}  // namespace easel
