#include "ui/notice_board.h"

#include "core/text.h"

#include <algorithm>

namespace easel::ui {
namespace {

// An error may quote source text, with a mark under it.
void showNotice(const Notice& notice) {
    constexpr std::size_t longest = 1500;
    const std::string words = printable(shortened(notice.text, longest));
    if (notice.severity == Severity::Error)
        code(words, errorColor);
    else
        text(words, warningColor);
}

}  // namespace

bool NoticeBoard::Entry::isCurrent() const {
    constexpr double warningMs = 12'000;
    return !isDismissed && (notice.severity == Severity::Error || age.milliseconds() < warningMs);
}

void NoticeBoard::refresh() {
    version_ = noticesVersion();
    std::vector<Entry> fresh;
    for (Notice& notice : currentNotices()) {
        const auto old = std::find_if(entries_.begin(), entries_.end(),
                                      [&](const Entry& entry) { return entry.notice.serial == notice.serial; });
        fresh.push_back(old == entries_.end() ? Entry{std::move(notice)} : *old);
    }
    entries_ = std::move(fresh);
}

void NoticeBoard::show(Workspace& workspace) {
    if (version_ != noticesVersion()) refresh();
    const auto current =
        std::count_if(entries_.begin(), entries_.end(), [](const Entry& entry) { return entry.isCurrent(); });
    if (current == 0) return;

    workspace.gui.begin();
    const ImVec2 size = ImGui::GetIO().DisplaySize;
    const float width = std::max(em(8), std::min(em(56), size.x - workspace.panelWidth - em(1)));
    ImGui::SetNextWindowPos({workspace.panelWidth + em(0.5f), size.y - em(0.5f)}, ImGuiCond_Always, {0, 1});
    ImGui::SetNextWindowSizeConstraints({width, 0}, {width, size.y / 2});
    ImGui::Begin("Notices", nullptr, floatingWindow);
    constexpr int mostShown = 4;
    int shown = 0;
    for (const Severity severity : {Severity::Error, Severity::Warning}) {
        for (const Entry& entry : entries_) {
            if (entry.notice.severity == severity && entry.isCurrent() && shown++ < mostShown) showNotice(entry.notice);
        }
    }
    if (button("Dismiss")) {
        for (Entry& entry : entries_) entry.isDismissed = true;
    }
    if (current > mostShown) {
        ImGui::SameLine();
        text(fmt::format("{} more are in the terminal, and under Why?", current - mostShown), dimColor);
    }
    ImGui::End();
}

void NoticeBoard::showAll() const {
    if (!entries_.empty()) heading("Warnings and errors");
    for (const Entry& entry : entries_) showNotice(entry.notice);
}

void showWhyBlank(Workspace& workspace, const std::vector<Finding>& findings) {
    if (findings.empty()) return;
    workspace.gui.begin();
    const ImVec2 size = ImGui::GetIO().DisplaySize;
    const float width = std::max(em(8), std::min(em(44), size.x - workspace.panelWidth - em(2)));
    ImGui::SetNextWindowPos({(size.x + workspace.panelWidth) / 2, size.y * 0.4f}, ImGuiCond_Always, {0.5f, 0.5f});
    ImGui::SetNextWindowSizeConstraints({width, 0}, {width, size.y * 0.8f});
    // Dragging goes through it, since that may well bring the scene back.
    ImGui::Begin("Blank", nullptr, floatingWindow | ImGuiWindowFlags_NoInputs | ImGuiWindowFlags_NoBringToFrontOnFocus);
    heading("Nothing can be seen");
    for (const Finding& finding : findings) text(finding.text, warningColor);
    text("Tab opens the inspector, and F then frames everything.", dimColor);
    ImGui::End();
}

}  // namespace easel::ui
