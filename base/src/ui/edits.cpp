#include "ui/edits.h"

#include <algorithm>
#include <utility>

namespace easel::ui {

void Edits::note(const std::string& key, std::string statement, Test holds) {
    const auto old = std::find_if(edits_.begin(), edits_.end(), [&](const Edit& edit) { return edit.key == key; });
    Edit& edit = old == edits_.end() ? edits_.emplace_back() : *old;
    edit.key = key;
    edit.statement = std::move(statement);
    edit.holds = std::move(holds);
}

void Edits::forget(const std::string& key) {
    std::erase_if(edits_, [&](const Edit& edit) { return edit.key == key; });
}

void Edits::check(Scene& scene) {
    for (Edit& edit : edits_) {
        if (edit.holds) edit.isOverwritten = !std::exchange(edit.holds, {})(scene);
    }
}

void Edits::warnIfOverwritten(const std::string& key) const {
    const auto isMeant = [&](const Edit& edit) {
        return edit.isOverwritten && (key.ends_with('(') ? edit.key.starts_with(key) : edit.key == key);
    };
    if (std::any_of(edits_.begin(), edits_.end(), isMeant))
        text("A hook overwrites this each frame. Change it in updateTransforms.", warningColor);
}

void Edits::show() {
    if (edits_.empty()) return;
    heading("Your edits, as C++");
    if (button("Copy edits")) {
        std::string all;
        for (const Edit& edit : edits_) all += edit.statement + "\n";
        ImGui::SetClipboardText(all.c_str());
    }
    ImGui::SameLine();
    if (button("Clear list")) edits_.clear();
    for (const Edit& edit : edits_) code(edit.statement, edit.isOverwritten ? warningColor : IM_COL32_WHITE);
}

}  // namespace easel::ui
