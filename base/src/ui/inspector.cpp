#include "ui/inspector.h"

#include "ui/layout.h"
#include "ui/view_panel.h"

namespace easel::ui {

Inspector::Inspector(Host host, Renderer& renderer, Scene& scene, FrameRequests& requests, const Frame& frame)
    : host_(std::move(host)), gui_(renderer, host_), workspace_{scene, requests, frame, renderer, host_, gui_} {}

void Inspector::open() {
    isOpen_ = true;
    if (workspace_.scene.size() == 0 && workspace_.frame.index == 0) page_ = Open;
}

void Inspector::startFrame(const WindowEvents& events, const std::vector<Finding>& blank) {
    gui_.startFrame(workspace_.frame, events);
    workspace_.panelWidth = isOpen_ ? panelWidthFor(workspace_.frame.size, events.scale) : 0;
    if (isOpen_) showPanel();
    loads_.open(workspace_, events.dropped);
    if (loads_.update(workspace_)) {
        workspace_.frameSelection();
        if (page_ == Open) page_ = Objects;
    }
    threads_.update(workspace_);
    if (!isOpen_ || page_ != Why) showWhyBlank(workspace_, blank);
    notices_.show(workspace_);
}

void Inspector::showPanel() {
    gui_.begin();
    const ImVec2 size = ImGui::GetIO().DisplaySize;

    ImGui::SetNextWindowPos({0, 0});
    ImGui::SetNextWindowSize({workspace_.panelWidth, size.y});
    ImGui::Begin("Inspector", nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove | ImGuiWindowFlags_NoBringToFrontOnFocus);
    showPageButtons();
    const bool showsEdits = !workspace_.edits.empty() && (page_ == Objects || page_ == View || page_ == Shaders);
    ImGui::PushID(page_);
    ImGui::BeginChild("page", {0, showsEdits ? -std::min(em(9), size.y / 4) : 0});
    showPage();
    ImGui::EndChild();
    ImGui::PopID();
    if (showsEdits) {
        ImGui::BeginChild("edits");
        workspace_.edits.show();
        ImGui::EndChild();
    }
    ImGui::End();
}

void Inspector::showPageButtons() {
    constexpr const char* names[] = {"Scene", "Probe", "Why?", "View", "Shaders", "Open", "Speed", "Keys"};
    const float width = std::floor((ImGui::GetContentRegionAvail().x - 3 * ImGui::GetStyle().ItemSpacing.x) / 4);
    for (int page = Objects; page <= Keys; ++page) {
        if (page % 4 != 0) ImGui::SameLine();
        if (button(names[page], page == page_, width)) page_ = static_cast<Page>(page);
    }
    ImGui::Separator();
}

void Inspector::showPage() {
    switch (page_) {
        case Objects:
            tree_.show(workspace_);
            ImGui::BeginChild("selection");
            selection_.show(workspace_);
            return ImGui::EndChild();
        case Probe: return examiner_.showProbe(workspace_);
        case Why: examiner_.showFindings(workspace_); return notices_.showAll();
        case View: return showViewPanel(workspace_);
        case Shaders: return shaders_.show(workspace_);
        case Open: return loads_.open(workspace_, browser_.show(host_));
        case Speed:
            speed_.show(workspace_);
            heading("One thread or many");
            return threads_.show(workspace_);
        case Keys: return showKeys();
    }
}

Input Inspector::handleInput(const Input& raw, bool withKeys) {
    const Input& input = gui_.leftOver(raw);
    if (withKeys && input.wasPressed(Key::Tab) && !input.isDown(Key::LeftAlt)) isOpen_ = !isOpen_;
    // With the inspector closed and nothing selected, F is free for the program to use.
    if (withKeys && input.wasPressed(Key::F) && (isOpen_ || workspace_.selection.findObject(workspace_.scene)))
        workspace_.frameSelection();

    constexpr float longestClick = 4;  // pixels; any more is a drag
    if (input.wasPressed(Key::MouseLeft)) pressedAt_ = input.mousePosition;
    if (pressedAt_ && (gui_.hasMouse() || glm::distance(*pressedAt_, input.mousePosition) > longestClick))
        pressedAt_.reset();
    if (pressedAt_ && !input.isDown(Key::MouseLeft)) {
        if (isOpen_) examiner_.pickAt(*pressedAt_);
        pressedAt_.reset();
    }
    return input;
}

FrameExtras Inspector::finishFrame(Canvas& canvas) {
    workspace_.edits.check(workspace_.scene);
    shaders_.applyOverrides(workspace_.requests);
    guides_.draw(workspace_, canvas);
    const bool hasPanel = workspace_.panelWidth > 0;
    if (hasPanel || workspace_.switches.lights || workspace_.switches.skeletons) {
        gui_.begin();
        drawMarkers(workspace_, hasPanel);
    }
    return {gui_.finish(), hasPanel && page_ == Speed};
}

void Inspector::examineFrame(double hooksMs) {
    if (isOpen_ && page_ == Speed)
        speed_.addFrame(workspace_.renderer.statistics(), hooksMs);
    else
        speed_.skipFrame();
    examiner_.examine(workspace_);
}

}  // namespace easel::ui
