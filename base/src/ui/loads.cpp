#include "ui/loads.h"

#include "core/log.h"

namespace easel::ui {
namespace {

std::string freeName(const Scene& scene, const std::string& wanted) {
    std::string name = wanted.empty() ? "model" : wanted;
    for (int number = 2; scene.contains(name); ++number) name = fmt::format("{}_{}", wanted, number);
    return name;
}

}  // namespace

void Loads::open(Workspace& workspace, std::vector<std::filesystem::path> paths) {
    if (!paths.empty()) jobs_.push_back(workspace.host.load(std::move(paths)));
}

bool Loads::update(Workspace& workspace) {
    bool hasAdded = false;
    std::erase_if(jobs_, [&](const std::shared_ptr<LoadJob>& job) {
        if (job->state.cancelled || !job->finished) return job->state.cancelled.load();
        for (MultiShapeObject& object : job->objects) {
            std::string name = freeName(workspace.scene, object.name);
            workspace.selection = {workspace.scene.add(std::move(name), std::move(object)).name};
            hasAdded = true;
        }
        return true;
    });
    if (jobs_.empty()) return hasAdded;

    workspace.gui.begin();
    const ImVec2 size = ImGui::GetIO().DisplaySize;
    ImGui::SetNextWindowPos({(size.x + workspace.panelWidth) / 2, em(1)}, ImGuiCond_Always, {0.5f, 0});
    ImGui::SetNextWindowSize({std::min(em(24), size.x - workspace.panelWidth), 0});
    ImGui::Begin("Loading", nullptr, floatingWindow);
    for (const std::shared_ptr<LoadJob>& job : jobs_) showProgress(*job);
    ImGui::End();
    return hasAdded;
}

void showProgress(LoadJob& job) {
    ImGui::PushID(&job);
    if (button("Cancel")) job.state.cancelled = true;
    ImGui::SameLine();
    // Within one file nothing is known, so there the bar only creeps towards that file's end.
    const double seconds = job.state.clock.milliseconds() / 1000, done = static_cast<double>(job.state.done);
    const double fraction =
        (done + seconds / (seconds + 3)) / std::max<double>(static_cast<double>(job.state.total), 1);
    ImGui::ProgressBar(
        static_cast<float>(fraction), {-1, 0},
        fmt::format("{} of {} files, {:.1f} s", job.state.done.load(), job.state.total.load(), seconds).c_str());
    ImGui::PopID();
}

}  // namespace easel::ui
