// How the inspector looks.
#pragma once

#include <easel/image.h>

#include <imgui.h>

namespace easel::ui {

/// Colours, as sRGB bytes.
constexpr ImU32 panelColor = IM_COL32(28, 31, 38, 255), accentColor = IM_COL32(58, 112, 190, 255),
                warningColor = IM_COL32(255, 204, 92, 255), errorColor = IM_COL32(255, 128, 118, 255),
                dimColor = IM_COL32(150, 157, 170, 255), selectionColor = IM_COL32(255, 160, 40, 255);

/// A window that places and sizes itself.
constexpr ImGuiWindowFlags floatingWindow = ImGuiWindowFlags_NoTitleBar | ImGuiWindowFlags_NoMove |
                                            ImGuiWindowFlags_AlwaysAutoResize | ImGuiWindowFlags_NoFocusOnAppearing;

/// Sets ImGui's colours and sizes.
void applyStyle(float scale);

/// Gives ImGui its two fonts, drawn at their true size in pixels, and returns their picture.
Image makeFonts(float scale);

/// The second of those, for code.
ImFont* codeFont();

/// A length in heights of the text, so that it grows on a HiDPI screen.
inline float em(float count) { return count * ImGui::GetFontSize(); }

}  // namespace easel::ui
