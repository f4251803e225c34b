#include "ui/thread_comparison.h"

#include "core/log.h"
#include "core/thread_pool.h"
#include "ui/loads.h"

#include <algorithm>
#include <thread>

namespace easel::ui {
namespace {

std::vector<std::filesystem::path> filesOf(const Scene& scene) {
    std::vector<std::filesystem::path> files;
    for (const MultiShapeObject& object : scene) {
        if (const LoadReport* report = Internals::report(object)) files.push_back(report->file);
    }
    std::sort(files.begin(), files.end());
    files.erase(std::unique(files.begin(), files.end()), files.end());
    return files;
}

// The program's own objects stay as they are: it has changed them, and may hold references into them.
void replaceOpened(Scene& scene, const std::vector<MultiShapeObject>& loaded) {
    for (MultiShapeObject& object : scene) {
        const LoadReport* report = Internals::report(std::as_const(object));
        if (!report || !report->openedByUser) continue;
        const auto fresh = std::find_if(loaded.begin(), loaded.end(), [&](const MultiShapeObject& candidate) {
            return Internals::report(candidate)->file == report->file;
        });
        if (fresh == loaded.end()) continue;
        MultiShapeObject copy = fresh->copy();
        copy.name = object.name;
        copy.transform = object.transform;
        copy.visible = object.visible;
        Internals::fit(copy) = Internals::fit(object);
        object = std::move(copy);
    }
}

}  // namespace

void ThreadComparison::show(Workspace& workspace) {
    if (threads_ == 0) threads_ = threadCount();
    ImGui::BeginDisabled(phase_ != Phase::Idle);
    {
        const Labelled row("threads");
        const int most = std::max({8, threads_, static_cast<int>(std::thread::hardware_concurrency())});
        if (ImGui::SliderInt("##value", &threads_, 1, most, "%d", ImGuiSliderFlags_AlwaysClamp))
            setThreadCount(threads_);
    }
    if (button("Reload")) {
        files_ = filesOf(workspace.scene);
        results_.clear();
        comparedThreads_ = threads_;
        advance(workspace);
    }
    ImGui::EndDisabled();
    if (job_) showProgress(*job_);
    if (phase_ != Phase::Idle) return text("Measuring...", dimColor);
    if (results_.empty())
        return text("Reload reads the scene's files again, and compares one thread with this many.", dimColor);
    showResults();
}

void ThreadComparison::showResults() const {
    if (!ImGui::BeginTable("results", 4, ImGuiTableFlags_BordersInnerH | ImGuiTableFlags_SizingStretchSame)) return;
    const auto addRow = [](std::initializer_list<std::string> cells) {
        for (const std::string& cell : cells) {
            ImGui::TableNextColumn();
            text(cell);
        }
    };
    addRow(
        {"", "1 thread", fmt::format("{} thread{}", comparedThreads_, comparedThreads_ == 1 ? "" : "s"), "faster by"});
    for (std::size_t i = files_.empty() ? 2 : 0; i < 4; i += 2) {
        addRow({i == 0 ? "loading" : "recording", fmt::format("{:.{}f} ms", results_[i], i == 0 ? 0 : 2),
                fmt::format("{:.{}f} ms", results_[i + 1], i == 0 ? 0 : 2),
                fmt::format("{:.2f}x", results_[i] / results_[i + 1])});
    }
    ImGui::EndTable();
    text(fmt::format("{} file(s), loaded while frames went on. Recording is the median of 20 frames.", files_.size()),
         dimColor);
}

void ThreadComparison::advance(Workspace& workspace) {
    phase_ = static_cast<Phase>((static_cast<int>(phase_) + 1) % 5);
    setThreadCount(phase_ == Phase::LoadingOnOne || phase_ == Phase::RecordingOnOne ? 1 : comparedThreads_);
    job_ = phase_ == Phase::LoadingOnOne || phase_ == Phase::LoadingOnMany ? workspace.host.load(files_) : nullptr;
    samples_.clear();
}

void ThreadComparison::update(Workspace& workspace) {
    if (phase_ == Phase::Idle) return;
    if (job_ && job_->state.cancelled) {
        results_.clear();
        phase_ = Phase::RecordingOnMany;
    } else if (job_) {
        if (!job_->finished) return;
        results_.push_back(job_->milliseconds);
        if (phase_ == Phase::LoadingOnMany) replaceOpened(workspace.scene, job_->objects);
    } else {
        constexpr std::size_t skipped = 3, counted = 20;  // The first frames upload what was reloaded.
        samples_.push_back(workspace.renderer.statistics().recordMs);
        if (samples_.size() < skipped + counted) return;
        std::sort(samples_.begin() + skipped, samples_.end());
        results_.push_back(samples_[skipped + counted / 2]);
    }
    advance(workspace);
}

}  // namespace easel::ui
