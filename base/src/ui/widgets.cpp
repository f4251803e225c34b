#include "ui/widgets.h"

#include "core/log.h"
#include "core/numbers.h"

#include <algorithm>

namespace easel::ui {
namespace {

void plainText(std::string_view words) {
    ImGui::TextUnformatted(words.empty() ? "" : words.data(), words.empty() ? nullptr : words.data() + words.size());
}

// ImGui cuts a label at "##", so the pair is broken up.
std::string asLabel(std::string_view words) {
    std::string label(words);
    for (std::size_t at = 0; (at = label.find("##", at)) != std::string::npos;) label.insert(at + 1, " ");
    return label.empty() ? " " : label;
}

int resizeText(ImGuiInputTextCallbackData* data) {
    auto& value = *static_cast<std::string*>(data->UserData);
    value.resize(data->BufTextLen);
    data->Buf = value.data();
    return 0;
}

bool dragNumbers(float* values, int count, float speed) {
    float largest = 0.5f;
    for (int i = 0; i < count; ++i) largest = std::max(largest, std::isfinite(values[i]) ? std::abs(values[i]) : 0);
    return ImGui::DragScalarN("##value", ImGuiDataType_Float, values, count, speed > 0 ? speed : largest / 150, nullptr,
                              nullptr, "%.4g", ImGuiSliderFlags_NoRoundToFormat);
}

}  // namespace

void text(std::string_view words, ImU32 color) {
    ImGui::PushStyleColor(ImGuiCol_Text, color);
    ImGui::PushTextWrapPos();
    plainText(words);
    ImGui::PopTextWrapPos();
    ImGui::PopStyleColor();
    mark(words);
}

void code(std::string_view words, ImU32 color) {
    ImGui::PushFont(codeFont());
    text(words, color);
    ImGui::PopFont();
}

void heading(std::string_view words) {
    ImGui::Spacing();
    text(words, IM_COL32(130, 180, 255, 255));
    ImGui::Separator();
}

bool section(const char* title, bool startsOpen) {
    const bool isOpen = ImGui::CollapsingHeader(title, startsOpen ? ImGuiTreeNodeFlags_DefaultOpen : 0);
    mark(title);
    return isOpen;
}

Labelled::Labelled(std::string_view label) : label_(label) {
    const float start = ImGui::GetCursorPosX(), width = em(7.4f);
    ImGui::PushID(asLabel(label).c_str());
    ImGui::AlignTextToFramePadding();
    ImGui::PushStyleColor(ImGuiCol_Text, dimColor);
    plainText(label);
    ImGui::PopStyleColor();
    if (ImGui::GetItemRectSize().x < width - em(0.2f)) ImGui::SameLine();  // A long label keeps its own line.
    ImGui::SetCursorPosX(start + width);
    ImGui::BeginGroup();
    ImGui::PushItemWidth(-1);
}

Labelled::~Labelled() {
    ImGui::PopItemWidth();
    ImGui::EndGroup();
    mark(label_);
    ImGui::PopID();
}

void fact(std::string_view label, std::string_view value) {
    ImGui::PushStyleVar(ImGuiStyleVar_FramePadding, {0, 0});
    {
        const Labelled row(label);
        text(value);
    }
    ImGui::PopStyleVar();
}

void showMatrix(std::string_view label, const glm::mat4& matrix) {
    text(label, dimColor);
    std::string rows;
    for (int row = 0; row < 4; ++row) {
        const auto at = [&](int column) { return matrix[column][row] + 0.0f; };
        rows += fmt::format("{:10.4g} {:10.4g} {:10.4g} {:10.4g}{}", at(0), at(1), at(2), at(3), row < 3 ? "\n" : "");
    }
    code(rows, isFinite(matrix) ? IM_COL32_WHITE : errorColor);
}

bool button(std::string_view label, bool isOn, float width) {
    if (isOn) ImGui::PushStyleColor(ImGuiCol_Button, accentColor);
    if (isOn) ImGui::PushStyleColor(ImGuiCol_ButtonHovered, accentColor);
    const bool isPressed = ImGui::Button(asLabel(label).c_str(), {width, 0});
    if (isOn) ImGui::PopStyleColor(2);
    mark(label);
    return isPressed;
}

bool checkbox(std::string_view label, bool& value) {
    const Labelled row(label);
    return ImGui::Checkbox("##value", &value);
}

bool choice(std::string_view label, int& index, std::span<const std::string> options) {
    const Labelled row(label);
    const int before = index, count = static_cast<int>(options.size());
    if (!ImGui::BeginCombo("##value", index >= 0 && index < count ? asLabel(options[index]).c_str() : "",
                           ImGuiComboFlags_HeightLarge))
        return false;
    for (int i = 0; i < count; ++i) {
        ImGui::PushID(i);
        if (ImGui::Selectable(asLabel(options[i]).c_str(), i == index)) index = i;
        mark(options[i]);
        ImGui::PopID();
    }
    ImGui::EndCombo();
    return index != before;
}

bool textBox(const char* hint, std::string& value, bool waitsForEnter) {
    const int flags = ImGuiInputTextFlags_CallbackResize | (waitsForEnter ? ImGuiInputTextFlags_EnterReturnsTrue : 0);
    ImGui::PushID(hint);
    ImGui::SetNextItemWidth(-1);
    const bool isUsed =
        ImGui::InputTextWithHint("##text", hint, value.data(), value.capacity() + 1, flags, resizeText, &value);
    ImGui::PopID();
    mark(hint);
    return isUsed;
}

bool drag(std::string_view label, float* values, int count, float speed) {
    const Labelled row(label);
    return dragNumbers(values, count, speed);
}

bool edit(std::string_view label, float& value) { return drag(label, &value, 1); }

bool edit(std::string_view label, glm::vec3& value) { return drag(label, &value.x, 3); }

bool editShare(std::string_view label, float& value) {
    const Labelled row(label);
    return ImGui::SliderFloat("##value", &value, 0, 1);
}

bool editColor(std::string_view label, glm::vec3& value) {
    const Labelled row(label);
    // The picker shows the hue, and leaves a brightness above 1 as it is.
    const float brightness = std::max({value.r, value.g, value.b, 1.0f});
    glm::vec3 seen;
    for (int i = 0; i < 3; ++i) seen[i] = encodeSrgb(std::clamp(value[i] / brightness, 0.0f, 1.0f));
    const bool isPicked =
        ImGui::ColorEdit3("##patch", &seen.x, ImGuiColorEditFlags_NoInputs | ImGuiColorEditFlags_NoLabel);
    for (int i = 0; i < 3 && isPicked; ++i) value[i] = decodeSrgb(seen[i]) * brightness;
    ImGui::SameLine();
    const bool isDragged = dragNumbers(&value.x, 3, 0.004f * brightness);
    if (isDragged) value = glm::max(value, 0.0f);
    return isPicked || isDragged;
}

}  // namespace easel::ui
