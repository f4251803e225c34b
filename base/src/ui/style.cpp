#include "ui/style.h"

#include "core/text.h"

#include <cmath>
#include <cstring>

namespace easel::ui {
namespace {

// The system's fonts have accents and other scripts, which ImGui's own lacks.
const std::vector<const char*> textFonts{"/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf",
                                         "/usr/share/fonts/dejavu-sans-fonts/DejaVuSans.ttf",
                                         "/usr/share/fonts/TTF/DejaVuSans.ttf", "C:/Windows/Fonts/segoeui.ttf",
                                         "/System/Library/Fonts/Supplemental/Arial.ttf"};
const std::vector<const char*> codeFonts{
    "/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf", "/usr/share/fonts/dejavu-sans-mono-fonts/DejaVuSansMono.ttf",
    "/usr/share/fonts/TTF/DejaVuSansMono.ttf", "C:/Windows/Fonts/consola.ttf", "/System/Library/Fonts/Menlo.ttc"};

void addFont(const std::vector<const char*>& files, float size, float scale) {
    static constexpr ImWchar latinGreekAndCyrillic[] = {0x20, 0x17f, 0x370, 0x45f, 0x2010, 0x2026, 0};
    ImFontConfig config;
    config.OversampleH = 1;
    config.PixelSnapH = true;
    for (const char* file : files) {
        std::error_code ignored;
        if (!std::filesystem::is_regular_file(file, ignored)) continue;
        if (ImGui::GetIO().Fonts->AddFontFromFileTTF(file, std::round(size * scale), &config, latinGreekAndCyrillic))
            return;
    }
    config.SizePixels = 13 * std::max(1.0f, std::round(scale));  // It is sharp only at whole multiples.
    ImGui::GetIO().Fonts->AddFontDefault(&config);
}

}  // namespace

void applyStyle(float scale) {
    ImGuiStyle& style = ImGui::GetStyle() = ImGuiStyle();
    ImGui::StyleColorsDark();
    constexpr ImU32 field = IM_COL32(48, 53, 64, 255), hovered = IM_COL32(66, 76, 96, 255);
    constexpr std::pair<ImGuiCol, ImU32> colors[] = {{ImGuiCol_WindowBg, panelColor},
                                                     {ImGuiCol_PopupBg, panelColor},
                                                     {ImGuiCol_Border, field},
                                                     {ImGuiCol_TextDisabled, dimColor},
                                                     {ImGuiCol_FrameBg, field},
                                                     {ImGuiCol_FrameBgHovered, hovered},
                                                     {ImGuiCol_FrameBgActive, hovered},
                                                     {ImGuiCol_Button, field},
                                                     {ImGuiCol_ButtonHovered, hovered},
                                                     {ImGuiCol_ButtonActive, accentColor},
                                                     {ImGuiCol_Header, IM_COL32(44, 70, 110, 255)},
                                                     {ImGuiCol_HeaderHovered, hovered},
                                                     {ImGuiCol_HeaderActive, accentColor},
                                                     {ImGuiCol_TitleBg, field},
                                                     {ImGuiCol_TitleBgActive, field},
                                                     {ImGuiCol_PlotHistogram, accentColor}};
    for (const auto& pair : colors) style.Colors[pair.first] = ImGui::ColorConvertU32ToFloat4(pair.second);
    style.FrameRounding = style.GrabRounding = style.ChildRounding = 3;
    style.FramePadding = {6, 3};
    style.ItemSpacing = {6, 5};
    style.ScaleAllSizes(scale);
}

Image makeFonts(float scale) {
    ImFontAtlas& atlas = *ImGui::GetIO().Fonts;
    atlas.Clear();
    addFont(textFonts, 15, scale);
    addFont(codeFonts, 14, scale);
    unsigned char* pixels = nullptr;
    int width = 0, height = 0;
    atlas.GetTexDataAsRGBA32(&pixels, &width, &height);
    Image image(width, height, {0, 0, 0, 0}, PixelFormat::Unorm8);
    std::memcpy(image.bytes().data(), pixels, image.bytes().size());
    return image;
}

ImFont* codeFont() { return ImGui::GetIO().Fonts->Fonts[1]; }

}  // namespace easel::ui
