#include "ui/file_browser.h"

#include "core/log.h"
#include "core/platform.h"
#include "core/text.h"
#include "ui/imgui_versions.h"
#include "ui/widgets.h"

#include <algorithm>

namespace fs = std::filesystem;

namespace easel::ui {

void FileBrowser::enter(const Host& host, const fs::path& folder) {
    std::error_code error, ignored;
    std::vector<Entry> entries;
    for (fs::directory_iterator entry(folder, error), end; !error && entry != end; entry.increment(error)) {
        const std::string name = asUtf8(utf8(entry->path().filename()));
        const bool isFolder = entry->is_directory(ignored);
        if (!name.starts_with('.') && (isFolder || host.isModel(entry->path())))
            entries.push_back({!isFolder, name, entry->path()});
    }
    problem_ = error ? fmt::format("{} cannot be read ({}); check its name and permissions", asUtf8(utf8(folder)),
                                   error.message())
                     : "";
    if (error && !folder_.empty()) return;
    std::sort(entries.begin(), entries.end(), [](const Entry& a, const Entry& b) {
        return a.isFile != b.isFile ? b.isFile : lowerCase(a.name) < lowerCase(b.name);
    });
    entries_ = std::move(entries);
    folder_ = fs::weakly_canonical(folder, ignored);
    if (folder_.empty()) folder_ = folder;
    typed_ = asUtf8(utf8(folder_));
    marked_.clear();
    anchor_ = 0;
}

void FileBrowser::goToTyped(const Host& host, std::vector<fs::path>& chosen) {
    std::string words(trim(typed_));
    if (words == "~" || words.starts_with("~/")) words.replace(0, 1, platform::environment("HOME"));
    const fs::path path = folder_ / pathFromUtf8(words);
    std::error_code ignored;
    const bool isFile = fs::is_regular_file(path, ignored);
    if (isFile) chosen.push_back(path);
    enter(host, isFile ? path.parent_path() : path);
}

void FileBrowser::choose(std::size_t index) {
    const ImGuiIO& io = ImGui::GetIO();
    if (!io.KeyCtrl) marked_.clear();
    if (!io.KeyShift) anchor_ = index;
    if (io.KeyCtrl && marked_.erase(index) > 0) return;
    for (std::size_t i = std::min(anchor_, index); i <= std::max(anchor_, index); ++i) marked_.insert(i);
}

// Returns the entry that was double-clicked.
std::optional<std::size_t> FileBrowser::showEntries() {
    std::optional<std::size_t> opened;
    beginBox("entries", std::max(em(4), ImGui::GetContentRegionAvail().y - em(6)));
    if (entries_.empty()) text("There are no models or folders here.", dimColor);
    ImGuiListClipper clipper;
    clipper.Begin(static_cast<int>(entries_.size()));
    while (clipper.Step()) {
        for (int i = clipper.DisplayStart; i < clipper.DisplayEnd; ++i) {
            const Entry& entry = entries_[i];
            const float left = ImGui::GetCursorPosX();
            ImGui::PushID(i);
            if (ImGui::Selectable("##entry", marked_.contains(i))) choose(i);
            if (ImGui::IsItemHovered() && ImGui::IsMouseDoubleClicked(0) && !ImGui::GetIO().KeyCtrl) opened = i;
            mark(entry.name);
            ImGui::SameLine(left);
            ImGui::TextColored(entry.isFile ? ImVec4{1, 1, 1, 1} : ImVec4{0.5f, 0.7f, 1, 1},
                               entry.isFile ? "%s" : "%s/", entry.name.c_str());
            ImGui::PopID();
        }
    }
    ImGui::EndChild();
    return opened;
}

std::vector<fs::path> FileBrowser::show(const Host& host) {
    std::vector<fs::path> chosen;
    if (folder_.empty()) enter(host, ".");
    if (button("Up")) enter(host, folder_.parent_path());
    ImGui::SameLine();
    if (textBox("A folder or a file", typed_, true)) goToTyped(host, chosen);
    if (!problem_.empty()) text(problem_, errorColor);

    if (const std::optional<std::size_t> opened = showEntries()) {
        const Entry entry = entries_[*opened];
        if (entry.isFile)
            chosen.push_back(entry.path);
        else
            enter(host, entry.path);
    }
    ImGui::BeginDisabled(marked_.empty());
    if (button("Open selected")) {
        for (const std::size_t index : marked_) chosen.push_back(entries_[index].path);
    }
    ImGui::EndDisabled();
    ImGui::SameLine();
    if (button("Open this folder")) chosen.push_back(folder_);
    text("Double-click opens. Ctrl and Shift select several. Files can also be dropped on the window.", dimColor);
    return chosen;
}

}  // namespace easel::ui
