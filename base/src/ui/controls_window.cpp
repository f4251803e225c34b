#include "ui/controls_window.h"

#include "ui/widgets.h"

namespace easel::ui {
namespace {

bool showSlider(const Control& control) {
    const Labelled row(control.label);
    constexpr ImGuiSliderFlags flags = ImGuiSliderFlags_AlwaysClamp | ImGuiSliderFlags_NoRoundToFormat;
    if (control.kind == Control::WholeSlider)
        return ImGui::SliderInt("##value", &control.as<int>(), static_cast<int>(control.low),
                                static_cast<int>(control.high), "%d", flags);
    const auto low = static_cast<float>(control.low), high = static_cast<float>(control.high);
    return ImGui::SliderScalarN("##value", ImGuiDataType_Float, control.value, control.kind == Control::Slider ? 1 : 3,
                                &low, &high, "%.3g", flags);
}

bool showControl(const Control& control) {
    switch (control.kind) {
        case Control::Color: return editColor(control.label, control.as<glm::vec3>());
        case Control::Checkbox: return checkbox(control.label, control.as<bool>());
        case Control::Choice: return choice(control.label, control.as<int>(), control.options);
        case Control::Button: return button(control.label);
        case Control::Text: text(control.label); return false;
        case Control::TextBox: {
            const Labelled row(control.label);
            return textBox("", control.as<std::string>());
        }
        default: return showSlider(control);
    }
}

}  // namespace

ControlsWindow::~ControlsWindow() {
    if (isOpen_) ImGui::End();
}

bool ControlsWindow::handle(const Control& control) {
    if (!std::exchange(isOpen_, true)) {
        gui_.begin();
        const ImVec2 size = ImGui::GetIO().DisplaySize;
        const float width = std::min(em(22), size.x * 0.48f);
        ImGui::SetNextWindowPos({size.x - em(0.5f), em(0.5f)}, ImGuiCond_Always, {1, 0});
        ImGui::SetNextWindowSizeConstraints({width, 0}, {width, size.y - em(1)});
        ImGui::Begin("Controls", nullptr, floatingWindow & ~ImGuiWindowFlags_NoTitleBar);
    }
    ImGui::PushID(uses_[std::string(control.label)]++);
    const bool isUsed = showControl(control);
    ImGui::PopID();
    return isUsed;
}

}  // namespace easel::ui
