// All that differs between Dear ImGui 1.86 and its later versions.
#pragma once

#include "core/window_events.h"
#include "ui/host.h"

#include <imgui.h>

#include <deque>

namespace easel::ui {

/// Gives a new context its keys and its clipboard. `host` must outlive it.
void connectImGui(Host& host);

/// Hands over events from the front, as many as can be told apart within one frame.
void feedImGui(std::deque<InputEvent>& events);

/// Lets go of every key, after frames in which ImGui was told nothing.
void resetImGuiInput();

/// ImGui's name for one of `GuiRenderer::pictures`.
ImTextureID textureIdOf(std::size_t index);

/// How many draw lists a frame has.
int listCount(const ImDrawData& data);

/// Starts a scrolling region with a border. `ImGui::EndChild` ends it.
void beginBox(const char* name, float height);

}  // namespace easel::ui
