#include "ui/scene_tree.h"

#include "core/text.h"
#include "ui/imgui_versions.h"

#include <algorithm>

namespace easel::ui {
namespace {

// While it stays the same, the rows' pointers and indices are good.
std::uint64_t fingerprintOf(const Scene& scene) {
    std::uint64_t hash = 0;
    for (const MultiShapeObject& object : scene)
        hash = mixHash(mixHash(hash, reinterpret_cast<std::uintptr_t>(&object)), object.shapeCount());
    return hash;
}

}  // namespace

void SceneTree::show(Workspace& workspace) {
    if (textBox("Search", search_)) {
        lowerSearch_ = lowerCase(search_);
        isStale_ = true;
    }
    const bool isSelectedElsewhere = shown_ != workspace.selection;
    if (isSelectedElsewhere) reveal(workspace);
    // Names and parents change without a trace, so the rows are made anew now and then.
    const std::uint64_t fingerprint = fingerprintOf(workspace.scene);
    if (std::exchange(fingerprint_, fingerprint) != fingerprint || isStale_ || sinceRebuild_.milliseconds() > 1000)
        rebuild(workspace.scene);

    const float wanted = (static_cast<float>(rows_.size()) + 1) * ImGui::GetTextLineHeightWithSpacing();
    beginBox("tree", std::max(em(3), std::min(wanted, ImGui::GetWindowHeight() * 0.3f)));
    if (rows_.empty()) text(search_.empty() ? "The scene is empty." : "Nothing has that in its name.", dimColor);
    if (isSelectedElsewhere) scrollTo(workspace.selection);
    ImGuiListClipper clipper;
    clipper.Begin(static_cast<int>(rows_.size()), ImGui::GetTextLineHeightWithSpacing());
    while (clipper.Step()) {
        for (int i = clipper.DisplayStart; i < clipper.DisplayEnd; ++i) {
            ImGui::PushID(i);
            showRow(workspace, rows_[i]);
            ImGui::PopID();
        }
    }
    ImGui::EndChild();
    shown_ = workspace.selection;
}

void SceneTree::reveal(Workspace& workspace) {
    const MultiShapeObject* object = workspace.selection.findObject(workspace.scene);
    if (!object || !workspace.selection.shape) return;
    open_.emplace(object->name, wholeObject);
    for (auto at = object->parentOf(*workspace.selection.shape); at; at = object->parentOf(*at))
        open_.emplace(object->name, *at);
    isStale_ = true;
}

void SceneTree::scrollTo(const Selection& selection) {
    const auto row = std::find_if(rows_.begin(), rows_.end(), [&](const Row& candidate) {
        return candidate.shape == selection.shape.value_or(wholeObject) && candidate.object->name == selection.object;
    });
    const float top = static_cast<float>(row - rows_.begin()) * ImGui::GetTextLineHeightWithSpacing();
    if (row != rows_.end()) ImGui::SetScrollY(std::max(0.0f, top - ImGui::GetWindowHeight() / 2));
}

bool SceneTree::matches(const std::string& name) const {
    return lowerCase(name).find(lowerSearch_) != std::string::npos;
}

void SceneTree::rebuild(const Scene& scene) {
    isStale_ = false;
    sinceRebuild_.lap();
    rows_.clear();
    for (const MultiShapeObject& object : scene) {
        rows_.push_back({&object, wholeObject, 0, search_.empty() && object.shapeCount() > 0});
        if (search_.empty()) {
            if (open_.contains({object.name, wholeObject})) addShapes(object);
            continue;
        }
        for (std::size_t i = 0; i < object.shapeCount(); ++i) {
            if (matches(object[i].name)) rows_.push_back({&object, i, 1, false});
        }
        if (rows_.back().shape == wholeObject && !matches(object.name)) rows_.pop_back();
    }
}

void SceneTree::addShapes(const MultiShapeObject& object) {
    const std::size_t top = object.shapeCount();
    std::vector<std::vector<std::size_t>> children(top + 1);
    for (std::size_t i = top; i-- > 0;) children[object.parentOf(i).value_or(top)].push_back(i);
    std::vector<Row> waiting;
    const auto addChildren = [&](std::size_t parent, int depth) {
        for (const std::size_t child : children[parent])
            waiting.push_back({&object, child, depth, !children[child].empty()});
    };
    for (addChildren(top, 1); !waiting.empty();) {
        const Row row = rows_.emplace_back(waiting.back());
        waiting.pop_back();
        if (row.hasChildren && open_.contains({object.name, row.shape})) addChildren(row.shape, row.depth + 1);
    }
}

void SceneTree::showRow(Workspace& workspace, const Row& row) {
    const bool isObject = row.shape == wholeObject;
    const Selection own{row.object->name, isObject ? std::nullopt : std::optional(row.shape)};
    const std::string& name = isObject ? row.object->name : (*row.object)[row.shape].name;
    const bool isOpen = open_.contains({own.object, row.shape});
    int flags =
        ImGuiTreeNodeFlags_OpenOnArrow | ImGuiTreeNodeFlags_SpanAvailWidth | ImGuiTreeNodeFlags_NoTreePushOnOpen;
    if (!row.hasChildren) flags |= ImGuiTreeNodeFlags_Leaf;
    if (own == workspace.selection) flags |= ImGuiTreeNodeFlags_Selected;

    constexpr int deepestIndent = 14;
    ImGui::SetCursorPosX(ImGui::GetCursorPosX() + em(0.8f) * static_cast<float>(std::min(row.depth, deepestIndent)));
    ImGui::PushStyleColor(
        ImGuiCol_Text, (isObject ? row.object->visible : (*row.object)[row.shape].visible) ? IM_COL32_WHITE : dimColor);
    ImGui::SetNextItemOpen(isOpen);
    ImGui::TreeNodeEx("row", flags, "%s", name.c_str());
    ImGui::PopStyleColor();
    mark(isObject ? name : own.object + "/" + name);
    if (ImGui::IsItemToggledOpen()) {
        if (open_.erase({own.object, row.shape}) == 0) open_.emplace(own.object, row.shape);
        isStale_ = true;
    } else if (ImGui::IsItemClicked()) {
        workspace.selection = own;
    }
}

}  // namespace easel::ui
